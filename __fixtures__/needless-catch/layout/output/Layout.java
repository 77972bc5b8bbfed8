class Layout {
	int count;

	void empty() {
		count++;

		count++;
	}

	void labeled() {
		done: {
			if (count > 0) break done;
			count++;
		}
	}

	String text() {
		// Beside the brace.
		count +=
				2;

		return """
				kept
				""";
	}

	void twice() {
		try {
			int step = 1;
			count += step;
		} catch (Error e) {
			throw e;
		}
		int step = 2;
		this.count += step;
	}
}
