// The filters and the details card. The text reads without this script. User text is only ever set as text.
"use strict";
(() => {
  const byId = (id) => document.getElementById(id);
  const main = document.querySelector("main");
  const card = document.querySelector("aside");
  const tagFilter = byId("tag-filter");
  const rootFilter = byId("root-filter");
  const uncertainFilter = byId("uncertain-filter");

  // Roots match however their hamza is typed, with or without vowels and spaces.
  const foldRoot = (root) => root
    .replace(/[ءآأؤإئٱ]/g, "ا").replace(/[ىی]/g, "ي").replace(/ک/g, "ك").replace(/[\s\p{M}\p{Cf}ـ-]/gu, "");

  const words = [...main.querySelectorAll(".qt-word")].map((node) => ({
    node,
    sentence: node.parentNode.parentNode,
    tag: node.getAttribute("data-tag"),
    fine: node.getAttribute("data-fine"),
    root: node.getAttribute("data-root") ?? "",
    rootKey: foldRoot(node.getAttribute("data-root") ?? ""),
    uncertain: node.classList.contains("qt-uncertain"),
  }));
  let reachable = words.map((word) => word.node);
  let chosen = null;

  function element(name, properties, ...children) {
    const node = Object.assign(document.createElement(name), properties);
    node.append(...children);
    return node;
  }
  const arabic = (text, className = "") => element("bdi", { lang: "ar", dir: "rtl", className }, text);

  function tally(values) {
    const counts = new Map();
    for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
    return counts;
  }

  // Legend and filters

  const readNames = (list) => new Map([...list.children].map((item) => [item.dataset.tag, {
    english: item.querySelector(".english").textContent,
    arabic: item.querySelector(".arabic").textContent,
  }]));
  const tagNames = readNames(byId("tags"));
  const fineNames = readNames(byId("glossary"));

  function offerTags(label, field, names) {
    const counts = tally(words.map((word) => word[field]));
    const options = [...names].filter(([tag]) => counts.has(tag)).map(([tag, { english }]) =>
      new Option(`${tag} – ${english} (${counts.get(tag).toLocaleString("en")})`, field === "fine" ? `fine:${tag}` : tag));
    tagFilter.append(element("optgroup", { label }, ...options));
  }

  function fillLegend() {
    const counts = tally([...main.querySelectorAll(".qt-tag")].map((node) => node.textContent));
    for (const item of byId("tags").children) {
      const count = counts.get(item.dataset.tag);
      item.hidden = !count;
      if (count) item.append(element("span", { className: "count" }, `×${count.toLocaleString("en")}`));
    }
    const tagset = byId("tags").dataset.tagset;
    offerTags(tagset, "tag", tagNames);
    if (tagset !== "fine") offerTags("fine", "fine", fineNames);
    const roots = [...tally(words.map((word) => word.root))].filter(([root]) => root).sort((a, b) => b[1] - a[1]);
    for (const [root] of roots) byId("roots").append(element("option", { value: root }));
  }

  function applyFilters() {
    const [field, tag] = tagFilter.value.startsWith("fine:") ? ["fine", tagFilter.value.slice(5)] : ["tag", tagFilter.value];
    const root = foldRoot(rootFilter.value);
    const onlyUncertain = uncertainFilter.checked;
    const active = Boolean(tag || root || onlyUncertain);
    // A root that is still being typed matches those that begin with it.
    const hasRoot = root.length < 3 ? (key) => key.startsWith(root) : (key) => key === root;
    const matches = words.filter((word) =>
      (!tag || word[field] === tag) && hasRoot(word.rootKey) && (!onlyUncertain || word.uncertain));

    reachable = matches.map((word) => word.node);
    const marked = new Set(active ? reachable : []);
    for (const { node } of words) node.classList.toggle("match", marked.has(node));
    const kept = new Set(matches.map((word) => word.sentence));
    for (const sentence of main.children) sentence.hidden = active && !kept.has(sentence);
    main.classList.toggle("filtered", active);
    byId("clear").hidden = !active;
    const total = `${words.length.toLocaleString("en")} word${words.length === 1 ? "" : "s"}`;
    byId("count").textContent = active ? `${matches.length.toLocaleString("en")} of ${total}` : total;
  }

  function filterBy(root) {
    byId("filters").reset();
    rootFilter.value = root;
    applyFilters();
    chosen?.scrollIntoView({ block: "center" });
  }

  // The details card

  function describeTag(tag, names) {
    const name = names.get(tag);
    return [element("b", {}, tag), ...(name ? [` ${name.english} `, arabic(name.arabic, "arabic")] : [])];
  }

  function factsOf(word) {
    const data = word.dataset;
    const guess = (field) => (data.guessed?.split(" ").includes(field) ? " (guess)" : "");
    const inArabic = (field) => data[field] && [arabic(data[field]), guess(field)];
    const segments = [...word.querySelector(".qt-text").children];
    const label = word.parentNode.previousElementSibling;
    const position = [...word.parentNode.querySelectorAll(".qt-word")].indexOf(word) + 1;
    const findRoot = { type: "button", title: "Show the words with this root", onclick: () => filterBy(data.root) };
    return {
      tag: [
        ...(data.tag === data.fine ? [] : [element("b", {}, data.tag), " · "]),
        ...describeTag(data.fine, fineNames),
      ],
      segments: segments.length > 1 && segments.map((part) => element("div", {},
        arabic(part.textContent, part.classList[0]), ` ${fineNames.get(part.dataset.tag)?.english ?? part.dataset.tag}`)),
      vowelled: inArabic("vowelled"),
      irab: data.irab && [element("div", { lang: "ar", dir: "rtl", className: "irab" }, data.irab), element("div", {}, data.irabEn)],
      lemma: inArabic("lemma"),
      root: data.root && [element("button", findRoot, arabic(data.root)), guess("root")],
      pattern: inArabic("pattern"),
      features: data.features && [data.features],
      repaired: inArabic("repaired"),
      quotation: data.quotation && [data.quotation],
      reason: data.reason && [data.reason],
      confidence: [`${data.confidence} (${data.source})`, data.reading ? `; reading ${data.reading}` : "",
        word.classList.contains("qt-uncertain") ? ", uncertain" : ""],
      place: [element("bdi", {}, label.textContent), `, word ${position}`, label.title && element("div", {}, label.title)],
    };
  }

  // An arc from the chosen word to its head, over the sentence.

  function drawArc() {
    main.querySelector(".arc")?.remove();
    main.querySelector(".head")?.classList.remove("head");
    const head = chosen?.dataset.head && chosen.parentNode.querySelectorAll(".qt-word")[chosen.dataset.head - 1];
    if (!head) return;
    head.classList.add("head");
    const frame = chosen.parentNode.parentNode;
    const origin = frame.getBoundingClientRect();
    const [from, to] = [chosen, head].map((node) => node.getBoundingClientRect())
      .map((box) => ({ x: box.left + box.width / 2 - origin.left, y: box.top + 8 - origin.top }));
    const top = Math.min(from.y, to.y) - Math.min(44, 18 + Math.abs(from.x - to.x) / 8);
    const arc = byId("arc").content.firstElementChild.cloneNode(true);
    arc.firstElementChild.setAttribute("d", `M${from.x},${from.y} C${from.x},${top} ${to.x},${top} ${to.x},${to.y} m-5,-8 l5,8 l5,-8`);
    frame.append(arc);
  }
  window.addEventListener("resize", drawArc);

  function choose(word) {
    chosen?.removeAttribute("aria-expanded");
    chosen = word;
    card.classList.toggle("open", Boolean(word));
    byId("hint").hidden = Boolean(word);
    byId("details").hidden = !word;
    drawArc();
    if (!word) return;
    word.setAttribute("aria-expanded", "true");
    byId("word").replaceChildren(word.querySelector(".qt-text").cloneNode(true));
    const facts = factsOf(word);
    for (const row of byId("facts").children) {
      const content = facts[row.dataset.fact];
      row.hidden = !content;
      row.lastElementChild.replaceChildren(...(content || []));
    }
    // On a phone the card covers the lower half of the screen.
    word.scrollIntoView({ block: "nearest" });
  }

  function close() {
    const word = chosen;
    choose(null);
    word?.focus({ preventScroll: true });
  }

  // The keyboard: the text runs leftwards, so Left is the next word. With a filter, the arrows go from match to match.

  const follows = (word, other) => Boolean(word.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING);

  function neighbour(word, step) {
    const index = reachable.indexOf(word);
    if (index >= 0) return reachable[index + step];
    return step > 0 ? reachable.find((other) => follows(word, other)) : reachable.findLast((other) => follows(other, word));
  }

  function destination(word, key) {
    const line = reachable.filter((other) => other.parentNode === word.parentNode);
    switch (key) {
      case "ArrowLeft": return neighbour(word, 1);
      case "ArrowRight": return neighbour(word, -1);
      case "Home": return line[0];
      case "End": return line.at(-1);
      default: return undefined;
    }
  }

  main.addEventListener("keydown", (event) => {
    const word = event.target.closest(".qt-word");
    if (!word || event.altKey || event.ctrlKey || event.metaKey) return;
    const opens = event.key === "Enter" || event.key === " ";
    const target = opens ? word : destination(word, event.key);
    if (!target) return;
    event.preventDefault();
    target.focus();
    if (opens || chosen) choose(target);
  });
  main.addEventListener("click", (event) => {
    const word = event.target.closest(".qt-word");
    if (word) choose(word);
  });
  document.addEventListener("keydown", (event) => event.key === "Escape" && close());
  byId("close").addEventListener("click", close);
  byId("clear").addEventListener("click", () => {
    filterBy("");
    tagFilter.focus({ preventScroll: true });
  });
  byId("filters").addEventListener("input", () => {
    applyFilters();
    // Far down a long text, the reader would be left among the last matches.
    if (main.getBoundingClientRect().top < 0) main.scrollIntoView();
  });
  byId("filters").addEventListener("submit", (event) => event.preventDefault());
  window.addEventListener("beforeprint", () => { byId("legend").open = true; });

  fillLegend();
  applyFilters();
  byId("legend").open = !matchMedia("screen and (max-width: 52rem)").matches;
  byId("filters").hidden = card.hidden = false;
})();
