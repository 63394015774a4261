// Backtests of the reports against one release of a real project.
import type { Case } from "./cases.ts";
import { addDays, Project, readRows } from "./projects.ts";
import type { Outcome } from "./scoring.ts";

export const releaseHorizons = [30, 90, 180];

/** The [data] table of a project with its releases, as known at the midnight that begins `cut`. */
export function releaseData(project: Project, cut: string): string {
  return `${project.dataBefore(cut)}found_in = "release"\n`;
}

function releaseCase(project: Project, release: string, cut: string, settings = ""): Case {
  const reports = (from: string, before: string): number =>
    project.openedBetween(from, before).filter((report) => report.release === release).length;
  const forecast = `[forecast]\nhorizons = [${releaseHorizons.join(", ")}]\n`;
  return {
    project: project.name,
    text: `${releaseData(project, cut)}[releases]\ncurrent = "${release}"\n${settings}${forecast}`,
    actual: releaseHorizons.map((days) => reports(cut, addDays(cut, days))),
    failuresBefore: reports(project.start, cut),
  };
}

function listedCuts(): Record<"project" | "cut" | "release", string>[] {
  return readRows("cases", "releases.csv");
}

/** Releases that are 30, 90 and 180 days old. */
export function releaseCases(): Case[] {
  return listedCuts().map((row) => releaseCase(Project.named(row.project), row.release, row.cut));
}

function openingDays(project: Project, release: string): string[] {
  return project.reports
    .filter((report) => report.release === release && report.opened >= project.start)
    .map((report) => report.opened.slice(0, 10))
    .sort();
}

/** The same releases on the morning of their n-th report, where an earlier one had begun by then. */
export function earlyCases(report: number): Case[] {
  const releases = new Map(listedCuts().map((row) => [`${row.project} ${row.release}`, row]));
  return [...releases.values()].flatMap(({ project: name, release }) => {
    const project = Project.named(name);
    const cut = openingDays(project, release)[report - 1] ?? project.start;
    const earlier = project
      .openedBetween(project.start, cut)
      .map((each) => each.release)
      .filter((each) => each !== "" && each.localeCompare(release, "en", { numeric: true }) < 0);
    const hasPrecedent = [...new Set(earlier)].some(
      (version) => earlier.filter((each) => each === version).length >= 5,
    );
    return hasPrecedent && cut >= addDays(project.start, 45)
      ? [releaseCase(project, release, cut, `dates = { "${release}" = ${cut} }\n`)]
      : [];
  });
}

/** Splits the outcomes of such cases, in the order of `releaseHorizons`. */
export function byHorizon(outcomes: Outcome[]): { days: number; outcomes: Outcome[] }[] {
  return releaseHorizons.map((days, position) => ({
    days,
    outcomes: outcomes.filter((_, index) => index % releaseHorizons.length === position),
  }));
}
