/** The parts of an .xlsx file, as a zip archive with their types and relationships. */
import { strToU8, zipSync } from "fflate";
import { element } from "./xml";

export interface PackagePart {
  readonly path: string;
  readonly type: string;
  readonly xml: string;
  /** The part that refers to it, "" for the package, and as what. */
  readonly parent: string;
  readonly relation: string;
}

export const OPEN_XML = "http://schemas.openxmlformats.org";
export const MICROSOFT = "http://schemas.microsoft.com/office";
export const RELATIONS = `${OPEN_XML}/officeDocument/2006/relationships`;

/** A parent's relationships are numbered from rId1, in the order of the parts. */
export function packaged(parts: readonly PackagePart[]): Uint8Array {
  const types = parts.map(({ path, type }) => element("Override", { PartName: `/${path}`, ContentType: type }));
  const ofRelationships = element("Default", {
    Extension: "rels",
    ContentType: "application/vnd.openxmlformats-package.relationships+xml",
  });
  const files = [
    [
      "[Content_Types].xml",
      element("Types", { xmlns: `${OPEN_XML}/package/2006/content-types` }, ofRelationships, ...types),
    ],
    ...parts.map(({ path, xml }) => [path, xml]),
  ];
  for (const parent of new Set(parts.map((part) => part.parent))) {
    const folder = parent.slice(0, parent.lastIndexOf("/") + 1);
    const links = parts
      .filter((part) => part.parent === parent)
      .map(({ path, relation }, k) =>
        element("Relationship", { Id: `rId${k + 1}`, Type: relation, Target: path.slice(folder.length) }),
      );
    files.push([
      `${folder}_rels/${parent.slice(folder.length)}.rels`,
      element("Relationships", { xmlns: `${OPEN_XML}/package/2006/relationships` }, ...links),
    ]);
  }
  return zipSync(
    Object.fromEntries(
      files.map(([path, xml]) => [path, strToU8(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${xml}`)]),
    ),
  );
}
