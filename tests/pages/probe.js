// Runs at the end of a report's page, and replaces the page by what a reader would find there.
addEventListener("load", () => {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const texts = (selector) => all(selector).map((element) => element.textContent);
  const box = (element) => element.getBoundingClientRect();
  const middle = (element) => box(element).top + box(element).height / 2;
  const passesLimit = (track) =>
    box(track.firstChild).width > parseFloat(getComputedStyle(track, "::after").left) + 2;

  const found = {
    loaded: all("[src], link, script:not(:last-child), img, iframe, object")
      .map((element) => element.outerHTML)
      .concat(performance.getEntriesByType("resource").map((entry) => entry.name)),
    brokenLinks: all("[href]")
      .map((link) => link.getAttribute("href"))
      .filter((href) => !href.startsWith("#") || !document.getElementById(href.slice(1))),
    scrollsSideways: document.documentElement.scrollWidth > innerWidth,
    heading: texts("h1")[0],
    cases: texts(".card > summary"),
    sections: texts("h3"),
    facts: texts(".facts code"),
    callouts: texts(".callout"),
    source: texts(".source .text"),
    stepsAtFault: texts(".path .blamed"),
    tightest: all(".tightest").map((row) => ({
      line: row.firstChild.textContent,
      bits: row.querySelector(".bits").textContent,
      passesLimit: passesLimit(row.querySelector(".track")),
    })),
    points: all(".point").map((point) => ({
      title: point.firstChild.textContent,
      isFault: point.querySelector(".cross") !== null,
      isBelowLimit: middle(point) > middle(point.closest("svg").querySelector(".limit")),
    })),
  };
  // HTML would write these characters as entities.
  const escaped = (character) => `\\u00${character.charCodeAt(0).toString(16)}`;
  const output = document.createElement("output");
  output.textContent = JSON.stringify(found).replace(/[<>&]/g, escaped);
  document.body.replaceChildren(output);
});
