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

/** Releases that are 30, 90 and 180 days old. */
export function releaseCases(): Case[] {
  return readRows<"project" | "cut" | "release">("cases", "releases.csv").map((row) =>
    releaseCase(Project.named(row.project), row.release, row.cut),
  );
}

/** Each project that names releases, with the last day on which its history is whole. */
export function projectsWithReleases(): { project: Project; until: string }[] {
  return readRows<"project" | "until">("index.csv")
    .map(({ project, until }) => ({ project: Project.named(project), until }))
    .filter(({ project }) => project.reports.some((report) => report.release));
}

/** The days of each release's reports, for those that have five. The oldest version is first. */
function reportDays(project: Project, until: string): [string, string[]][] {
  const reports = project.openedBetween(project.start, until).filter((each) => each.release);
  return [...new Set(reports.map((report) => report.release))]
    .sort((a, b) => a.localeCompare(b, "en", { numeric: true }))
    .map((release): [string, string[]] => [
      release,
      reports
        .filter((report) => report.release === release)
        .map((report) => report.opened.slice(0, 10))
        .sort(),
    ])
    .filter(([, days]) => days.length >= 5);
}

/**
 * Every release on the morning of its n-th report, where an earlier one was under way. The listed
 * cases would not do: they were picked for having had many reports afterwards.
 */
export function earlyCases(report: number): Case[] {
  return projectsWithReleases().flatMap(({ project, until }) =>
    reportDays(project, until).flatMap(([release, days], index, all) => {
      const cut = days[report - 1] ?? until;
      const hasPrecedent = all.slice(0, index).some(([, earlier]) => (earlier[4] ?? until) < cut);
      return hasPrecedent && cut >= addDays(project.start, 45) && addDays(cut, 180) <= until
        ? [releaseCase(project, release, cut, `dates = { "${release}" = ${cut} }\n`)]
        : [];
    }),
  );
}

/** Splits the outcomes of such cases, in the order of `releaseHorizons`. */
export function byHorizon(outcomes: Outcome[]): { days: number; outcomes: Outcome[] }[] {
  return releaseHorizons.map((days, position) => ({
    days,
    outcomes: outcomes.filter((_, index) => index % releaseHorizons.length === position),
  }));
}
