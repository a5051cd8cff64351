/** Writes an .xlsx file. No library writes all of fonts, fills, dynamic arrays and an add-in's parts. */
import { strToU8, zipSync } from "fflate";
import { areaAddress, cellAddress } from "../workbook/address";
import { type Book, type Cell, PIXELS_A_CHARACTER, type Sheet } from "./book";
import { StyleTable } from "./looks";
import { element, escaped } from "./xml";

/** How a workbook names the add-in whose formulas it uses. */
export interface Addin {
  readonly id: string;
  readonly version: string;
}

interface PackagePart {
  readonly path: string;
  readonly type: string;
  readonly xml: string;
  /** The part that refers to it, "" for the package, and as what. */
  readonly parent: string;
  readonly relation: string;
}

const OPEN_XML = "http://schemas.openxmlformats.org";
const MICROSOFT = "http://schemas.microsoft.com/office";
const RELATIONS = `${OPEN_XML}/officeDocument/2006/relationships`;
const MAIN = { xmlns: `${OPEN_XML}/spreadsheetml/2006/main` };
const WORKBOOK = "xl/workbook.xml";
const TASK_PANES = "xl/webextensions/taskpanes.xml";

export function writeXlsx({ sheets, names }: Book, addin: Addin): Uint8Array {
  const styles = new StyleTable();
  const part = (path: string, type: string, xml: string, relation = type): PackagePart => ({
    path,
    xml,
    type: `application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml`,
    parent: path === WORKBOOK ? "" : WORKBOOK,
    relation: `${RELATIONS}/${relation}`,
  });
  const listed = sheets.map(({ name, isHidden }, k) =>
    element("sheet", { name, sheetId: k + 1, state: isHidden && "hidden", "r:id": `rId${k + 1}` }),
  );
  const defined = names.map(({ name, formula, isHidden, sheet }) =>
    element("definedName", { name, localSheetId: sheet, hidden: isHidden }, escaped(formula)),
  );
  const view = element(
    "bookViews",
    {},
    element("workbookView", { activeTab: sheets.findIndex(({ isHidden }) => !isHidden) }),
  );
  const workbook = element(
    "workbook",
    { ...MAIN, "xmlns:r": RELATIONS },
    view,
    element("sheets", {}, ...listed),
    names.length > 0 && element("definedNames", {}, defined.join("")),
  );
  const ids = new Set(
    sheets.flatMap(({ cells }) => cells.flatMap(({ formula }) => formula?.match(/_xldudf_[\w.]+(?=\()/g) ?? [])),
  );
  return packaged([
    part(WORKBOOK, "sheet.main", workbook, "officeDocument"),
    ...sheets.map((sheet, k) => part(`xl/worksheets/sheet${k + 1}.xml`, "worksheet", sheetXml(sheet, styles))),
    part("xl/styles.xml", "styles", element("styleSheet", MAIN, styles.toString())),
    part("xl/metadata.xml", "sheetMetadata", dynamicArrayMetadata()),
    ...(ids.size > 0 ? addinParts(addin, [...ids].sort()) : []),
  ]);
}

function sheetXml({ cells, widths, merges, validations }: Sheet, styles: StyleTable): string {
  const rows = new Map<number, string>();
  for (const cell of [...cells].sort((a, b) => a.row - b.row || a.column - b.column)) {
    rows.set(cell.row, (rows.get(cell.row) ?? "") + cellXml(cell, styles.indexOf(cell)));
  }
  const list = (name: string, items: string[]): string | false => items.length > 0 && element(name, {}, items.join(""));
  const columns = Object.entries(widths).map(([k, pixels]) =>
    element("col", { min: Number(k) + 1, max: Number(k) + 1, width: pixels / PIXELS_A_CHARACTER, customWidth: true }),
  );
  const rules = validations.map(({ least, most, message, ...area }) =>
    element(
      "dataValidation",
      { type: "decimal", allowBlank: true, showErrorMessage: true, error: message, sqref: areaAddress(area) },
      `<formula1>${least}</formula1><formula2>${most}</formula2>`,
    ),
  );
  return element(
    "worksheet",
    MAIN,
    list("cols", columns),
    element("sheetData", {}, [...rows].map(([row, inner]) => element("row", { r: row + 1 }, inner)).join("")),
    list(
      "mergeCells",
      merges.map((merge) => element("mergeCell", { ref: areaAddress(merge) })),
    ),
    list("dataValidations", rules),
  );
}

/** Text is typed as text, so that no program takes =1+1 or 1/3 for anything else. */
function cellXml(cell: Cell, style: number): string {
  const { value, isError, formula, spill } = cell;
  const place = { r: cellAddress(cell), s: style || undefined };
  if (typeof value === "string" && !isError && !formula) {
    return element(
      "c",
      { ...place, t: "inlineStr" },
      element("is", {}, element("t", { "xml:space": "preserve" }, escaped(value))),
    );
  }
  const type = isError ? "e" : typeof value === "string" ? "str" : typeof value === "boolean" && "b";
  return element(
    "c",
    { ...place, t: type, cm: spill && 1 },
    formula && element("f", spill ? { t: "array", ref: areaAddress(spill) } : {}, escaped(formula)),
    value !== undefined && `<v>${typeof value === "string" ? escaped(value) : Number(value)}</v>`,
  );
}

/** What cm="1" on a cell refers to: its array formula spills. */
function dynamicArrayMetadata(): string {
  const kept =
    "copy pasteAll pasteValues merge splitFirst rowColShift clearFormats clearComments assign coerce cellMeta".split(
      " ",
    );
  const type = element("metadataType", {
    name: "XLDAPR",
    minSupportedVersion: 120_000,
    ...Object.fromEntries(kept.map((name) => [name, 1])),
  });
  const extension = element(
    "ext",
    { uri: "{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}" },
    element("xda:dynamicArrayProperties", { fDynamic: 1, fCollapsed: 0 }),
  );
  return element(
    "metadata",
    { ...MAIN, "xmlns:xda": `${MICROSOFT}/spreadsheetml/2017/dynamicarray` },
    element("metadataTypes", { count: 1 }, type),
    element("futureMetadata", { name: "XLDAPR", count: 1 }, element("bk", {}, element("extLst", {}, extension))),
    element("cellMetadata", { count: 1 }, element("bk", {}, element("rc", { t: 1, v: 0 }))),
  );
}

/** As Excel records a sideloaded add-in and the functions that a workbook takes from it. */
function addinParts({ id, version }: Addin, functionIds: readonly string[]): PackagePart[] {
  const extension = (uri: string, inner: string): string =>
    element("a:ext", { "xmlns:a": `${OPEN_XML}/drawingml/2006/main`, uri }, inner);
  const functions = element(
    "we:customFunctionIdList",
    {},
    ...functionIds.map((one) => element("we:customFunctionIds", {}, one)),
  );
  const addin = element(
    "we:webextension",
    { "xmlns:we": `${MICROSOFT}/webextensions/webextension/2010/11`, id: `{${id.toUpperCase()}}` },
    element("we:reference", { id, version, store: "developer", storeType: "Registry" }),
    "<we:alternateReferences/><we:properties/><we:bindings/><we:snapshot/>",
    element(
      "we:extLst",
      {},
      extension("{D87F86FE-615C-45B5-9D79-34F1136793EB}", "<we:containsCustomFunctions/>"),
      extension("{7C84B067-C214-45C3-A712-C9D94CD141B2}", functions),
    ),
  );
  const pane = element(
    "wetp:taskpane",
    { dockstate: "right", visibility: 0, width: 350, row: 0 },
    element("wetp:webextensionref", { "xmlns:r": RELATIONS, "r:id": "rId1" }),
  );
  const panes = element("wetp:taskpanes", { "xmlns:wetp": `${MICROSOFT}/webextensions/taskpanes/2010/11` }, pane);
  const part = (path: string, kind: string, xml: string, parent: string): PackagePart => ({
    path,
    xml,
    parent,
    type: `application/vnd.ms-office.${kind}+xml`,
    relation: `${MICROSOFT}/2011/relationships/${kind}`,
  });
  return [
    part(TASK_PANES, "webextensiontaskpanes", panes, ""),
    part("xl/webextensions/webextension1.xml", "webextension", addin, TASK_PANES),
  ];
}

/** A parent's relationships are numbered from rId1, in the order of the parts. */
function packaged(parts: readonly PackagePart[]): Uint8Array {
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
