/** Fractions that Excel took for dates (1/3) or times (1:3) as they were typed. */

export interface Fraction {
  readonly top: number;
  readonly bottom: number;
}

/** The serial numbers of 1 January 2000 and 31 December 2099. */
const FIRST_DATE = 36526;
const LAST_DATE = 73050;
const SERIAL_OF_1970 = 25569;
export const DAYS_TO_1904 = 1462;
const MILLISECONDS_A_DAY = 86_400_000;
const MINUTES_A_DAY = 1440;
/** Past this, true fractions look like times too: 1/16 is 1:30. */
const LARGEST_TERM = 15;

export function isDate(number: number): boolean {
  return number >= FIRST_DATE && number <= LAST_DATE && Number.isInteger(number);
}

/** A date's day, month and year. Its displayed `text`, where known, tells a workbook that counts from 1904. */
function partsOf(serial: number, text = ""): number[] {
  const [usual, from1904] = [serial, serial + DAYS_TO_1904].map((days) => {
    const date = new Date((days - SERIAL_OF_1970) * MILLISECONDS_A_DAY);
    return [date.getUTCDate(), date.getUTCMonth() + 1, date.getUTCFullYear()];
  });
  const shown = (text.match(/\d+/g) ?? []).map(Number);
  const unexplained = ([day, month, year]: number[]): number =>
    shown.filter((number) => ![day, month, year, year % 100].includes(number)).length + Number(!shown.includes(day));
  return unexplained(from1904) < unexplained(usual) ? from1904 : usual;
}

/** What may have been typed: month/day or day/month. */
export function fractionsOfDate(serial: number, text?: string): Fraction[] {
  const [day, month] = partsOf(serial, text);
  const monthFirst = { top: month, bottom: day };
  return month === day ? [monthFirst] : [monthFirst, { top: day, bottom: month }];
}

/** Where dates are written with dots, 1.4 and 1.04 both become 1 April. */
export function decimalsOfDate(serial: number, text?: string): number[] {
  const [day, month] = partsOf(serial, text);
  return (month < 10 ? [`${day}.${month}`, `${day}.0${month}`] : [`${day}.${month}`]).map(Number);
}

/** The ratio hours:minutes, if the number is such a time. */
export function fractionOfTime(number: number): Fraction | undefined {
  const minutes = Math.round(number * MINUTES_A_DAY);
  if (Math.abs(number * MINUTES_A_DAY - minutes) > 1e-9) return undefined;
  const [top, bottom] = [Math.floor(minutes / 60), minutes % 60];
  return top >= 1 && top <= LARGEST_TERM && bottom >= 1 && bottom <= LARGEST_TERM ? { top, bottom } : undefined;
}

/** Whether a number format shows a date or a time. Quoted text, escapes and [Red] or [$-409] do not count. */
export function formatShows(format: string): "date" | "time" | undefined {
  const codes = format.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, "");
  if (/[dy]|mmm/i.test(codes)) return "date";
  return /h|m:s/i.test(codes) ? "time" : undefined;
}

export function isYear(label: unknown): boolean {
  return typeof label === "number" && Number.isInteger(label) && label >= 1900 && label <= 2100;
}
