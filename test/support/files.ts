import { readFileSync } from "node:fs";
import { parseAddress } from "../../src/workbook/address";
import { showsText } from "./browser";
import { button } from "./pages";

/** Opens a file in the playground, and waits until its formulas are checked. */
export async function open(page, name, bytes, outcome = /Opened/) {
  await page.setInputFiles("#file", { name, mimeType: "application/octet-stream", buffer: Buffer.from(bytes) });
  await showsText(page.locator("#file-message:not(.busy)"), new RegExp(`(?=.*${name}).*${outcome.source}`));
  await page.locator("#formula-message:not(.busy)").waitFor({ state: "attached" });
}

export async function save(page) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Save a copy").click()]);
  return readFileSync(await download.path());
}

export const enterAt = (page, sheet, address, entry) =>
  page.evaluate(
    ([name, cell, value]) =>
      void window.playground.univer.getActiveWorkbook().getSheetByName(name).getRange(cell).setValue(value),
    [sheet, address, entry],
  );

export const valuesIn = (page, sheet, address) =>
  page.evaluate(async (area) => (await window.playground.workbook.values(area)).flat(), {
    sheet,
    ...parseAddress(address),
  });
