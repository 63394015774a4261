// Numbers and dates read the same in every locale and time zone, as they do in the report's text.
import type { Axis, Calendar } from "../result";

const secondsPerDay = 86_400;

export function formatNumber(value: number, digits = 4): string {
  const size = Math.abs(value);
  if (size === 0) {
    return "0";
  }

  const wholeDigits = Math.floor(Math.log10(size)) + 1;
  const text =
    size < 1e-4 || size >= 1e12
      ? Number(value.toPrecision(digits)).toExponential()
      : value.toLocaleString("en-US", { maximumSignificantDigits: Math.max(digits, wholeDigits) });
  return text.replace(/^-/, "−");
}

export function formatPercent(share: number, digits = 3): string {
  // Rounding must not turn "very likely" into "certain".
  const nearlyAll = share > 0.999 && share < 1;
  return `${formatNumber(share * 100, nearlyAll ? Math.max(digits, 6) : digits)}%`;
}

export function dateAt(calendar: Calendar, elapsed: number): Date {
  return new Date(Date.parse(calendar.origin) + elapsed * calendar.seconds_per_unit * 1000);
}

export function elapsedAt(calendar: Calendar, date: Date): number {
  return (date.getTime() - Date.parse(calendar.origin)) / 1000 / calendar.seconds_per_unit;
}

/** The axis's calendar, unless its values lie too far off to be written as dates. */
export function calendarFor(axis: Axis, ...values: number[]): Calendar | null {
  const { calendar } = axis;
  const writable = calendar && values.every((at) => dateAt(calendar, at).getUTCFullYear() < 10_000);
  return writable ? calendar : null;
}

export function formatValue(axis: Axis, value: number, digits?: number): string {
  if (axis.scale === "category") {
    return axis.categories[Math.round(value)] ?? "";
  }
  return axis.percent ? formatPercent(value, digits) : formatNumber(value, digits);
}

/** Says where on the horizontal axis a tooltip stands. */
export function formatPlace(axis: Axis, value: number): string {
  const text = formatValue(axis, value);
  if (axis.scale === "category") {
    return text;
  }

  const measured = axis.unit ? `${text} ${axis.unit}` : `${axis.label}: ${text}`;
  const calendar = calendarFor(axis, value);
  if (!calendar) {
    return measured;
  }

  const length = calendar.seconds_per_unit < secondsPerDay ? 16 : 10;
  const date = dateAt(calendar, value).toISOString().slice(0, length).replace("T", " ");
  return axis.unit ? `${date} (${measured})` : date;
}

export function axisTitle(axis: Axis): string {
  const notes = [axis.calendar ? "" : axis.unit, axis.scale === "log" && "log scale"];
  const note = notes.filter(Boolean).join(", ");
  return note ? `${axis.label} (${note})` : axis.label;
}
