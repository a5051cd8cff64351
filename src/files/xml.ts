/** Reads and writes the XML of a workbook's parts. */
import { SaxesParser } from "saxes";

export interface Element {
  /** Without a prefix such as x:. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: Element[];
  text: string;
}

/** It gets the elements that this one is in, without their children. */
type Visitor = (element: Element, ancestors: readonly Element[]) => void;

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&apos;" };

/** Hands each element of the given names whole to its visitor, and keeps none, so a sheet of any size can pass. */
export function scan(xml: string, visitors: Readonly<Record<string, Visitor>>): void {
  const parser = new SaxesParser<{ xmlns: false; position: false }>({ xmlns: false, position: false });
  const open: Element[] = [];
  /** Where in `open` the element is that a visitor waits for. */
  let wanted = -1;
  // Programs write XML that is not quite well formed, and SheetJS takes it.
  parser.on("error", () => undefined);
  parser.on("opentag", ({ name, attributes }) => {
    const element = { name: name.slice(name.indexOf(":") + 1), attributes, children: [], text: "" };
    if (wanted >= 0) open.at(-1)!.children.push(element);
    else if (Object.hasOwn(visitors, element.name)) wanted = open.length;
    open.push(element);
  });
  const onText = (text: string): void => void (wanted >= 0 && (open.at(-1)!.text += text));
  parser.on("text", onText);
  parser.on("cdata", onText);
  parser.on("closetag", () => {
    const element = open.pop()!;
    if (open.length !== wanted) return;
    wanted = -1;
    visitors[element.name](element, open);
  });
  parser.write(xml).close();
}

export function elementsIn(xml: string, name: string): Element[] {
  const elements: Element[] = [];
  scan(xml, { [name]: (element) => elements.push(element) });
  return elements;
}

/** The first element at the end of a path of names. */
export function childOf(element: Element | undefined, ...path: string[]): Element | undefined {
  return path.reduce((parent, step) => parent?.children.find(({ name }) => name === step), element);
}

export function isTrue(attribute?: string): boolean {
  return attribute === "1" || attribute === "true";
}

export function escaped(text: string): string {
  // XML has no control characters, so Excel writes them as _x0007_, and guards a text that looks like that.
  return text
    .replace(
      /_(?=x[\da-f]{4}_)|[^\t\n\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/giu,
      (one) => `_x${one.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
    )
    .replace(/[&<>"']/g, (character) => ENTITIES[character]);
}

/** Attributes that are undefined or false are left out. `inner` is XML already. */
export function element(
  name: string,
  attributes: Record<string, string | number | boolean | undefined> = {},
  ...inner: (string | false | undefined)[]
): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined && value !== false)
    .map(([key, value]) => ` ${key}="${value === true ? 1 : escaped(String(value))}"`);
  const content = inner.filter(Boolean).join("");
  return `<${name}${written.join("")}${content === "" ? "/>" : `>${content}</${name}>`}`;
}
