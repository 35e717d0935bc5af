import { escapeMarkup } from "../../mocha/markup.js";
import { formatScore, type GroupTally, type ItemTally, type Score, scoreOf } from "../../verify/coverage/tally.js";

const STYLE = `
:root { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif }
body { max-width: 60rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }
h1, h2, summary { display: flex; gap: 1rem; align-items: baseline }
h2 { margin: 2rem 0 .5rem; border-bottom: 1px solid #8886; font-size: 1.2rem }
summary { cursor: pointer; padding: .2rem 0 }
summary::before { content: "▸"; margin-right: -.5rem }
[open] > summary::before { content: "▾" }
.score { margin-left: auto; font-size: .9rem; font-weight: normal; white-space: nowrap }
meter { width: 8rem; flex: none }
.bins { display: flex; flex-wrap: wrap; gap: .3rem; margin: .2rem 0 .8rem 1rem; padding: 0; list-style: none }
.bins li { padding: .1rem .6rem; border: 1px solid transparent; border-radius: .3rem; background: #2a43 }
.bins .hole { border: 1px dashed #d33; background: #d333 }
small { margin-left: .4rem; opacity: .75 }`;

/** A page that needs no other file and no script. Points and crosses that have holes start unfolded. */
export function coveragePage(
  groups: readonly GroupTally[],
  sources: readonly string[],
  failed: readonly string[],
): string {
  const failures = failed.map((test) => `<li>${escapeMarkup(test)}</li>`).join("");
  const remarks = `<p>${sources.map(escapeMarkup).join("<br>")}</p>
${failures && `<p>These failed, and added no hits:</p><ul>${failures}</ul>`}`;
  return htmlPage("Functional coverage", coverageSections(groups, remarks));
}

/** `body` is HTML. The policy keeps a browser from running or fetching anything. */
export function htmlPage(title: string, body: string, moreStyle = ""): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeMarkup(title)}</title>
<style>${STYLE}${moreStyle}</style>
${body}
</html>
`;
}

/** `remarks` is HTML. */
export function coverageSections(groups: readonly GroupTally[], remarks: string): string {
  return [`<h1>Functional coverage ${gauge(scoreOf(groups))}</h1>`, remarks, ...groups.map(section)].join("\n");
}

function section(group: GroupTally): string {
  const items = group.items.map((item) => details(group, item));
  const rule = group.atLeast > 1 ? `<p>A bin needs ${group.atLeast} hits.</p>` : "";
  return `<h2>${escapeMarkup(group.name)} ${gauge(scoreOf([group]))}</h2>${rule}\n${items.join("\n")}`;
}

function details(group: GroupTally, item: ItemTally): string {
  const score = scoreOf([{ ...group, items: [item] }]);
  const bins = item.bins.map(
    ([name, hits]) =>
      `<li${hits < group.atLeast ? ' class="hole"' : ""}>${escapeMarkup(name)} <small>${hits}</small></li>`,
  );
  const summary = `<summary>${escapeMarkup(item.name)} ${gauge(score)}</summary>`;
  return `<details${score.covered < score.total ? " open" : ""}>${summary}<ul class="bins">${bins.join("")}</ul></details>`;
}

function gauge(score: Score): string {
  const meter = `<meter max="100" low="50" high="99.95" optimum="100" value="${score.percent}"></meter>`;
  return `<span class="score">${formatScore(score)}</span>${meter}`;
}
