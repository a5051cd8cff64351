/** Loads functions.js and functions.json as Excel would, with a stand-in for the CustomFunctions global. */

export interface Parameter {
  readonly name: string;
  readonly description: string;
  readonly dimensionality?: "scalar" | "matrix";
  readonly optional?: boolean;
  readonly repeating?: boolean;
}

interface Metadata {
  readonly id: string;
  readonly name: string;
  readonly description: string;
  readonly parameters: readonly Parameter[];
}

export interface CustomFunction extends Metadata {
  readonly call: (...values: unknown[]) => unknown;
}

export class CellError extends Error {
  constructor(
    readonly code: string,
    message?: string,
  ) {
    super(message);
  }
}

export async function loadCustomFunctions(): Promise<CustomFunction[]> {
  const associated = new Map<string, CustomFunction["call"]>();
  const associate = (id: string, call: CustomFunction["call"]): void => void associated.set(id, call);
  Object.assign(globalThis, {
    CustomFunctions: { associate, Error: CellError, ErrorCode: { invalidValue: "#VALUE!" } },
  });

  const [response] = await Promise.all([fetch("functions.json"), runScript("functions.js")]);
  const { functions } = (await response.json()) as { functions: Metadata[] };
  return functions.map((metadata) => ({ ...metadata, call: associated.get(metadata.id)! }));
}

function runScript(src: string): Promise<unknown> {
  return new Promise((onload, reject) => {
    const onerror = (): void => reject(new Error(`${src} could not be loaded.`));
    document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror }));
  });
}
