import { printable } from '../../escape';

export type Child = Node | string | false | undefined;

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

export const button = (label: string, onclick: () => void, className = ''): HTMLButtonElement =>
  Object.assign(element('button', className, label), { onclick });

/** The browser must not bring back a state of its own after Back. */
export const checkbox = (ariaLabel: string, onchange: (isChecked: boolean) => void): HTMLInputElement => {
  const box = Object.assign(element('input'), { type: 'checkbox', autocomplete: 'off' as const, ariaLabel });
  box.onchange = () => onchange(box.checked);
  return box;
};

/** A message, with what it quotes in backticks set as code. */
export const prose = (text: string): Child[] =>
  printable(text)
    .split(/`([^`]+)`/)
    .map((part, i) => (i % 2 ? element('code', '', part) : part));

/** Writing to thousands of nodes is cheap only if those that stay the same are left alone. */
export function assign<Target extends Element>(node: Target, values: Partial<Target>): void {
  for (const key in values) if (node[key] !== values[key]) node[key] = values[key] as Target[typeof key];
}

/** The only part that scrolls, so that nothing covers a card. It takes the focus, for Space and the arrow keys. */
export const main = Object.assign(element('main'), { tabIndex: -1 });

const fillers = new WeakMap<Element, () => void>();

const watcher = new IntersectionObserver(
  (entries) => {
    for (const { target, isIntersecting } of entries) if (isIntersecting) fill(target);
  },
  { root: main, rootMargin: '1500px' },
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
