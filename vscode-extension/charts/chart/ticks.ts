import { scaleLinear, scaleUtc } from "d3-scale";

import type { Axis, Calendar } from "../result";
import { calendarFor, dateAt, elapsedAt, formatNumber, formatPercent } from "./format";

export type Interval = [number, number];

export interface Tick {
  value: number;
  text: string;
}

const tickDigits = 8;

function datePart(date: Date, options: Intl.DateTimeFormatOptions): string {
  return date.toLocaleString("en-US", { ...options, timeZone: "UTC" });
}

/** The fine and the coarse part of each label, chosen by how far apart the dates are. */
function dateLabels(dates: Date[]): [string, string][] {
  const midnights = dates.every((date) => date.toISOString().includes("T00:00:00"));
  const months = midnights && dates.every((date) => date.getUTCDate() === 1);
  const years = months && dates.every((date) => date.getUTCMonth() === 0);

  return dates.map((date) => {
    const year = String(date.getUTCFullYear());
    const month = datePart(date, { month: "short" });
    const day = `${date.getUTCDate()} ${month}`;

    if (years) {
      return [year, ""];
    }
    if (midnights) {
      return [months ? month : day, year];
    }
    return [date.toISOString().slice(11, 16), `${day} ${year}`];
  });
}

function dateTicks(calendar: Calendar, domain: Interval, count: number): Tick[] {
  const ends = domain.map((elapsed) => dateAt(calendar, elapsed));
  const dates = scaleUtc().domain(ends).ticks(count);
  const labels = dateLabels(dates);

  return dates.map((date, index) => {
    const [fine, coarse] = labels[index] ?? ["", ""];
    const changed = coarse !== "" && coarse !== labels[index - 1]?.[1];
    return { value: elapsedAt(calendar, date), text: changed ? `${fine}\n${coarse}` : fine };
  });
}

/** These multiples of each power of ten, within the domain. */
function decadeValues([low, high]: Interval, multiples: number[]): number[] {
  const values: number[] = [];
  for (let power = Math.floor(Math.log10(low)); power <= Math.log10(high); power += 1) {
    values.push(...multiples.map((multiple) => Number(`${multiple}e${power}`)));
  }
  return values.filter((value) => value >= low && value <= high);
}

function logValues(domain: Interval, count: number): number[] {
  const round = decadeValues(domain, [1, 2, 5]);
  if (round.length < 3) {
    return scaleLinear().domain(domain).ticks(count);
  }
  if (round.length <= count + 2) {
    return round;
  }

  const powers = decadeValues(domain, [1]);
  const stride = Math.ceil(powers.length / (count + 2));
  return powers.filter((_, index) => index % stride === 0);
}

function numberLabels(axis: Axis, values: number[]): Tick[] {
  const largest = Math.max(...values.map(Math.abs));
  const compact = largest >= 1e5 && largest < 1e15;

  return values.map((value) => {
    if (axis.percent) {
      return { value, text: formatPercent(value, tickDigits) };
    }
    if (compact && Math.abs(value) >= 1000) {
      const options = { notation: "compact", maximumSignificantDigits: tickDigits } as const;
      return { value, text: value.toLocaleString("en-US", options).replace(/^-/, "−") };
    }
    return { value, text: formatNumber(value, tickDigits) };
  });
}

/** About `count` round places on the axis. `whole` keeps counts from being marked in halves. */
export function ticksFor(axis: Axis, domain: Interval, count: number, whole = false): Tick[] {
  if (axis.scale === "category") {
    return axis.categories.map((text, value) => ({ value, text }));
  }
  if (axis.scale === "log") {
    return numberLabels(axis, logValues(domain, count));
  }

  const calendar = calendarFor(axis, ...domain);
  if (calendar) {
    return dateTicks(calendar, domain, count);
  }

  const values = scaleLinear().domain(domain).ticks(count);
  const integers = values.filter((value) => Number.isInteger(value));
  return numberLabels(axis, whole && !axis.percent && integers.length > 1 ? integers : values);
}
