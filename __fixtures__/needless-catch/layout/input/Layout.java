class Layout {
	int count;

	void empty() {
		count++;

		try {
		} catch (RuntimeException e) {
			throw e;
		}

		count++;
	}

	void labeled() {
		done: try {
			if (count > 0) break done;
			count++;
		} catch (RuntimeException e) {
			throw e;
		}
	}

	String text() {
		try { // Beside the brace.
			count +=
					2;

			return """
				kept
				""";
		} catch (Error e) { throw e; }
	}

	void twice() {
		try {
			int step = 1;
			count += step;
		} catch (Error e) {
			throw e;
		}
		try {
			int step = 2;
			this.count += step;
		} catch (Error e) {
			throw e;
		}
	}
}
