/** Fractions that Excel took for dates (1/3) or times (1:3) as they were typed. */

export interface Fraction {
  readonly top: number;
  readonly bottom: number;
}

/** The serial numbers of 1 January 2000 and 31 December 2099. */
const FIRST_DATE = 36526;
const LAST_DATE = 73050;
const SERIAL_OF_1970 = 25569;
const MILLISECONDS_A_DAY = 86_400_000;
const MINUTES_A_DAY = 1440;
/** Past this, true fractions look like times too: 1/16 is 1:30. */
const LARGEST_TERM = 15;

export function isDate(number: number): boolean {
  return number >= FIRST_DATE && number <= LAST_DATE && Number.isInteger(number);
}

/** What may have been typed: month/day or day/month. */
export function fractionsOfDate(serial: number): Fraction[] {
  const date = new Date((serial - SERIAL_OF_1970) * MILLISECONDS_A_DAY);
  const [month, day] = [date.getUTCMonth() + 1, date.getUTCDate()];
  const monthFirst = { top: month, bottom: day };
  return month === day ? [monthFirst] : [monthFirst, { top: day, bottom: month }];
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
