type Child = Node | string | false | undefined;

/** Users' text gets into the page only as text nodes, through here. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className = '',
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  if (className) node.className = className;
  for (const child of children) if (child) node.append(child);
  return node;
}

const fillers = new WeakMap<Element, () => void>();

const watcher = new IntersectionObserver(
  (entries) => {
    for (const { target, isIntersecting } of entries) if (isIntersecting) fill(target);
  },
  { rootMargin: '1500px' },
);

export function fill(node: Element): void {
  fillers.get(node)?.();
  fillers.delete(node);
  watcher.unobserve(node);
}

/** A box that gets its code when it comes near the window, so that thousands cost little. */
export function lazily(lineCount: number, build: () => Node): HTMLElement {
  const box = element('div', 'code');
  box.style.minHeight = `${lineCount * 1.125}rem`;
  fillers.set(box, () => {
    box.append(build());
    box.style.minHeight = '';
  });
  watcher.observe(box);
  return box;
}
