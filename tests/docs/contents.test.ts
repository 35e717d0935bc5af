import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "chai";
import { simulate } from "posedge";
import { model } from "../support/playground.js";
import { PAGES, proseOf } from "./pages.js";

function anchorsOf(page) {
  const headings = proseOf(page).match(/(?<=^#+ ).*/gm);
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

describe("the manual", () => {
  it("has no broken link", () => {
    const broken = PAGES.flatMap((page) =>
      [...proseOf(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].flatMap(([link, path, anchor]) => {
        const target = path === "" ? page : join(dirname(page), path);
        return existsSync(target) && (anchor === "" || anchorsOf(target).includes(anchor)) ? [] : `${page}: ${link}`;
      }),
    );
    expect(broken).to.eql([]);
  });

  it("pads no table", () => {
    expect(PAGES.filter((page) => /^\|.*( {2}|-{4} )\|/m.test(proseOf(page)))).to.eql([]);
  });

  it("shows every folder of the framework on the architecture page, and no other", () => {
    const [tree] = /^framework\/$[^]*?(?=^cores\/)/m.exec(readFileSync("docs/architecture.md", "utf8"));
    const entries = readdirSync("framework", { recursive: true, withFileTypes: true });
    const folders = entries.filter((entry) => entry.isDirectory()).map(({ name }) => `${name}/`);
    expect([...new Set(tree.match(/[\w-]+\//g))]).to.have.members([...new Set(["framework/", ...folders])]);
  });

  it("lists every page in the README, and every core on the cores' page", () => {
    const isListed = (page) =>
      page.startsWith("cores/")
        ? proseOf("docs/cores.md").includes(`(../${page})`)
        : proseOf("README.md").includes(`(${page})`);
    expect(PAGES.slice(1).filter((page) => !isListed(page))).to.eql([]);
  });

  it("has every export and every member of tb in the reference", async () => {
    const lists = ["framework", "cores"].flatMap((folder) =>
      readFileSync(`${folder}/index.ts`, "utf8").match(/\{[^}]*\}/g),
    );
    const names = lists
      .join()
      .match(/\w+/g)
      .filter((word) => word !== "type");
    await simulate(model, (dut, tb) => void names.push(...Object.keys(tb).map((key) => `tb.${key}`)), { waves: false });
    expect(names).to.include.members(["cosim", "lpm_divide", "tb.fork"]);
    const reference = proseOf("docs/reference.md");
    expect(names.filter((name) => !new RegExp(`\`${name}\\b`).test(reference))).to.eql([]);
  });
});
