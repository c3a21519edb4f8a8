// The list of clusters, beside the chosen one.
import { counted } from "../src/wording.js";
import type { ClusterData, PageData } from "./data.js";
import { badges, detail, signOf } from "./detail.js";
import { element, name, remark } from "./elements.js";
import { leftOut } from "./overview.js";
import { Search } from "./search.js";

/** How many more clusters the list shows at a time. */
const PAGE = 100;

/** Some of the clusters, in some order. */
type View = (clusters: ClusterData[]) => ClusterData[];

function viewsOf(data: PageData): Record<string, View> {
  const falling = (clusters: ClusterData[], weight: (cluster: ClusterData) => number): ClusterData[] =>
    clusters.toSorted((a, b) => weight(b) - weight(a));
  const largest: View = (clusters) => falling(clusters, ({ size }) => size);
  return {
    "Large or suspect": (clusters) => clusters,
    Largest: largest,
    "With a bridge": (clusters) =>
      falling(
        clusters.filter(({ bridgeCount }) => bridgeCount > 0),
        ({ bridges: [[, left, right]] }) => Math.min(left, right),
      ),
    ...(data.curve && {
      "Weakest link": (clusters) =>
        falling(
          clusters.filter(({ size }) => size > 1),
          ({ weakest }) => -signOf(data) * Number(weakest),
        ),
    }),
    ...(data.truth && {
      "Wrongly merged": (clusters) => largest(clusters.filter(({ truth }) => truth?.merged)),
      Split: (clusters) => largest(clusters.filter(({ truth }) => truth?.split)),
    }),
  };
}

/** The section in which clusters are found, chosen and shown. */
export class Review {
  readonly section: HTMLElement;
  readonly #data: PageData;
  readonly #views: Record<string, View>;
  readonly #query = element("input", {
    type: "search",
    placeholder: "or a #cluster",
    spellcheck: false,
    autocomplete: "off",
  });
  readonly #view = element("select", {});
  readonly #status = element("p", { className: "remark", role: "status" });
  readonly #list = element("div", { className: "list", role: "listbox", ariaLabel: "Clusters", tabIndex: 0 });
  readonly #panel = element("div", { id: "detail" });
  #search = new Search("");
  /** The clusters that fit. The list has an option for each of the first so many. */
  #listed: ClusterData[] = [];
  #chosen = 0;

  constructor(data: PageData) {
    this.#data = data;
    this.#views = viewsOf(data);
    this.#view.append(...Object.keys(this.#views).map((view) => element("option", {}, view)));
    this.#query.oninput = this.#view.onchange = () => this.#refresh();
    this.#list.onkeydown = (event) => this.#move(event);
    this.#list.onscroll = () => {
      const { scrollTop, clientHeight, scrollHeight, children } = this.#list;
      if (scrollTop + 2 * clientHeight > scrollHeight) this.#extend(children.length);
    };
    const form = element(
      "div",
      { className: "form", role: "search" },
      element("label", {}, "Find an id", this.#query),
      element("label", {}, "Show", this.#view),
    );
    const missing = leftOut(data);
    this.section = element(
      "section",
      { id: "review" },
      element("h2", {}, "Clusters to review"),
      missing !== undefined && remark(missing),
      element("div", { className: "panes" }, element("div", {}, form, this.#status, this.#list), this.#panel),
    );
    this.#refresh();
  }

  #refresh(): void {
    const search = new Search(this.#query.value);
    const inView = this.#views[this.#view.value](this.#data.clusters);
    const ratings = inView.map((cluster) => (search.isEmpty ? 1 : search.rate(cluster)));
    const fitting = [2, 1].flatMap((rating) => inView.filter((_, place) => ratings[place] === rating));
    this.#search = search;
    this.#listed = fitting;
    const among =
      inView.length < this.#data.totals.clusters ? ` among the ${counted(inView.length, "cluster")} shown` : "";
    this.#status.textContent = `${counted(fitting.length, "cluster")}${search.isEmpty ? "" : ` with such an id${among}`}`;
    this.#list.replaceChildren();
    this.#list.removeAttribute("aria-activedescendant");
    this.#panel.replaceChildren();
    if (fitting.length > 0) this.#choose(0);
  }

  /** Adds options, up to a page past the one at `place`. */
  #extend(place: number): void {
    for (let at = this.#list.children.length; at < Math.min(place + PAGE, this.#listed.length); at++) {
      const cluster = this.#listed[at];
      const option = element(
        "div",
        { id: `option-${at}`, role: "option", ariaSelected: "false", onclick: () => this.#choose(at) },
        element("strong", {}, "#", name(cluster.name)),
        name(this.#search.bestIn(cluster) ?? cluster.ids[0]),
        element("span", { className: "size" }, counted(cluster.size, "id")),
        element("span", { className: "badges" }, ...badges(cluster)),
      );
      this.#list.append(option);
    }
  }

  #choose(place: number): void {
    this.#extend(place);
    this.#list.children[this.#chosen]?.setAttribute("aria-selected", "false");
    this.#chosen = place;
    const option = this.#list.children[place] as HTMLElement;
    option.ariaSelected = "true";
    this.#list.setAttribute("aria-activedescendant", option.id);
    // Only the list may scroll, and not the page.
    const lowest = option.offsetTop + option.offsetHeight - this.#list.clientHeight;
    this.#list.scrollTop = Math.min(Math.max(this.#list.scrollTop, lowest), option.offsetTop);
    this.#panel.replaceChildren(detail(this.#data, this.#listed[place], this.#search, (other) => this.#jump(other)));
  }

  /** Chooses a cluster that the list may not be showing. */
  #jump(cluster: ClusterData): void {
    if (!this.#listed.includes(cluster)) {
      this.#query.value = "";
      this.#view.selectedIndex = 0;
      this.#refresh();
    }
    this.#choose(this.#listed.indexOf(cluster));
    this.#panel.querySelector("h3")?.focus();
  }

  #move(event: KeyboardEvent): void {
    const last = this.#list.children.length - 1;
    const steps: Record<string, number> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: 10,
      PageUp: -10,
      Home: -last,
      End: last,
    };
    if (!(event.key in steps) || last < 0) return;
    event.preventDefault();
    this.#choose(Math.max(0, Math.min(this.#chosen + steps[event.key], last)));
  }
}
