// Elements are built from strings only as text, never as markup.

export function element<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  className: string,
  ...children: (Node | string | null)[]
): HTMLElementTagNameMap[K] {
  const made = document.createElement(tag);
  if (className !== "") made.className = className;
  made.append(...children.filter((child) => child !== null));
  return made;
}

export function button(
  className: string,
  action: () => void,
  ...children: (Node | string | null)[]
): HTMLElement {
  const made = element("button", className, ...children);
  made.type = "button";
  made.addEventListener("click", action);
  return made;
}

/** One of icons.svg. */
export function icon(name: string): SVGElement {
  const SVG = "http://www.w3.org/2000/svg";
  const made = document.createElementNS(SVG, "svg");
  made.setAttribute("aria-hidden", "true");
  made.appendChild(document.createElementNS(SVG, "use")).setAttribute("href", `#icon-${name}`);
  return made;
}

export function byId<E extends HTMLElement>(id: string, kind: new () => E): E {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`page.html has no ${kind.name} #${id}`);
  return found;
}

export function part(id: string): HTMLElement {
  return byId(id, HTMLElement);
}

/** The catalogues put code between backticks. */
export function withCode(text: string): (Node | string)[] {
  return text.split("`").map((piece, index) => (index % 2 === 0 ? piece : element("code", "", piece)));
}

/** A live region is read out at every change, so text that is the same is left alone. */
export function setText(target: HTMLElement, text: string): void {
  if (target.textContent !== text) target.textContent = text;
}
