/** How a workbook records the add-ins whose functions it uses. */
import type { Archive } from "./archive";
import type { Addin } from "./book";
import { MICROSOFT, OPEN_XML, type PackagePart, RELATIONS } from "./package";
import { element, escaped, scan } from "./xml";

const TASK_PANES = "xl/webextensions/taskpanes.xml";

export function addinsIn({ names, text }: Archive): Addin[] {
  return names
    .filter((name) => /webextensions\/[^/]*\.xml$/.test(name))
    .flatMap((name) => {
      const [references, functions]: [Addin["reference"][], string[]] = [[], []];
      scan(text(name), {
        reference: ({ attributes: { id = "", version = "", store, storeType } }) =>
          references.push({ id, version, store, storeType }),
        customFunctionIds: (id) => functions.push(id.text),
      });
      return references.slice(0, 1).map((reference) => ({ reference, functions }));
    });
}

/**
 * The add-ins that a copy needs for the functions that it `uses`. A workbook's own reference to ours stands, since it
 * tells how the add-in came to that user's Excel.
 */
export function addinsFor(uses: ReadonlySet<string>, ours: Addin, inFile: readonly Addin[] = []): Addin[] {
  const isOurs = ({ reference, functions }: Addin): boolean =>
    reference.id.toLowerCase() === ours.reference.id.toLowerCase() ||
    (functions.length > 0 && functions.every((id) => ours.functions.includes(id)));
  return [{ ...ours, reference: (inFile.find(isOurs) ?? ours).reference }, ...inFile.filter((one) => !isOurs(one))]
    .map(({ reference, functions }) => ({ reference, functions: functions.filter((id) => uses.has(id)).sort() }))
    .filter(({ functions }) => functions.length > 0);
}

export function addinParts(addins: readonly Addin[]): PackagePart[] {
  if (addins.length === 0) return [];
  const part = (path: string, kind: string, xml: string, parent: string): PackagePart => ({
    path,
    xml,
    parent,
    type: `application/vnd.ms-office.${kind}+xml`,
    relation: `${MICROSOFT}/2011/relationships/${kind}`,
  });
  const panes = addins.map((_, k) =>
    element(
      "wetp:taskpane",
      { dockstate: "right", visibility: 0, width: 350, row: 0 },
      element("wetp:webextensionref", { "xmlns:r": RELATIONS, "r:id": `rId${k + 1}` }),
    ),
  );
  const list = element("wetp:taskpanes", { "xmlns:wetp": `${MICROSOFT}/webextensions/taskpanes/2010/11` }, ...panes);
  return [
    part(TASK_PANES, "webextensiontaskpanes", list, ""),
    ...addins.map((addin, k) =>
      part(`xl/webextensions/webextension${k + 1}.xml`, "webextension", addinXml(addin, k), TASK_PANES),
    ),
  ];
}

function addinXml({ reference, functions }: Addin, index: number): string {
  const extension = (uri: string, inner: string): string =>
    element("a:ext", { "xmlns:a": `${OPEN_XML}/drawingml/2006/main`, uri }, inner);
  const ids = functions.map((id) => element("we:customFunctionIds", {}, escaped(id)));
  // It need only differ from the others in this workbook.
  const id = `{00000000-0000-4000-8000-${String(index + 1).padStart(12, "0")}}`;
  return element(
    "we:webextension",
    { "xmlns:we": `${MICROSOFT}/webextensions/webextension/2010/11`, id },
    element("we:reference", reference),
    "<we:alternateReferences/><we:properties/><we:bindings/><we:snapshot/>",
    element(
      "we:extLst",
      {},
      extension("{D87F86FE-615C-45B5-9D79-34F1136793EB}", "<we:containsCustomFunctions/>"),
      extension("{7C84B067-C214-45C3-A712-C9D94CD141B2}", element("we:customFunctionIdList", {}, ids.join(""))),
    ),
  );
}
