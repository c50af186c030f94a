// Builds and updates elements. Text only ever becomes a text node, so a client's words cannot be markup.

const SVG_TAGS = new Set(["svg", "path", "line", "circle", "text", "title"]);

export const byId = (id) => document.getElementById(id);

/** `h("td.bid", {title}, "1.25")`. A child that is null, undefined, false or empty is left out. */
export function h(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = SVG_TAGS.has(tag)
    ? document.createElementNS("http://www.w3.org/2000/svg", tag)
    : document.createElement(tag);
  const hasAttributes = children[0]?.constructor === Object;
  const { onclick, width, class: more, ...attributes } = hasAttributes ? children.shift() : {};
  const className = [...classes, more].filter(Boolean).join(" ");
  if (className) element.setAttribute("class", className);
  if (onclick) element.onclick = onclick;
  if (width !== undefined) element.style.width = `${Math.min(width, 1) * 100}%`;
  for (const [name, value] of Object.entries(attributes)) {
    if (value != null && value !== false) element.setAttribute(name, value);
  }
  element.append(...present(children));
  return element;
}

/** Make `parent` hold these children, keeping the nodes it has: clicks, focus and selections survive. */
export function show(parent, ...children) {
  const wanted = present(children).map((child) => (child instanceof Node ? child : new Text(child)));
  const existing = [...parent.childNodes];
  wanted.forEach((node, index) => {
    const old = existing[index];
    if (!old) parent.append(node);
    else if (old.nodeName !== node.nodeName) old.replaceWith(node);
    else if (old instanceof Text) old.data === node.data || (old.data = node.data);
    else update(old, node);
  });
  existing.slice(wanted.length).forEach((node) => node.remove());
}

function update(old, node) {
  if (node.dataset.tick && node.dataset.tick === old.dataset.tick) flash(old, node.textContent - old.textContent);
  for (const { name } of [...old.attributes]) {
    if (!node.hasAttribute(name)) old.removeAttribute(name);
  }
  for (const { name, value } of node.attributes) {
    // The page's content security policy forbids the style attribute, but not the style property.
    if (name === "style") old.style.width = node.style.width;
    else if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  }
  old.onclick = node.onclick;
  show(old, ...node.childNodes);
}

/** A cell with `data-tick` lights up when its number moves, for as long as the attribute stays the same. */
function flash(element, change) {
  if (!change || matchMedia("(prefers-reduced-motion)").matches) return;
  const tint = (colour) => `inset 0 0 0 40px ${colour}`; // over the background, which shows what is chosen
  element.animate({ boxShadow: [tint(change > 0 ? "#35d0a028" : "#ff7b8828"), tint("#0000")] }, 700);
}

const present = (children) => children.flat(Infinity).filter((child) => child != null && child !== false && child !== "");
