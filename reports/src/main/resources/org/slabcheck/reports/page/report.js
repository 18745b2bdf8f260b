// The front page and Allure share one file, and the address decides which of them shows.
(async function () {
  const front = document.getElementById("front");
  const nonce = document.currentScript.nonce;

  const packed = await fetch("data:;base64," + document.getElementById("packed").textContent);
  const { styles, scripts, files } = await new Response(packed.body.pipeThrough(new DecompressionStream("gzip"))).json();
  const base64 = (text) => btoa(Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join(""));
  window.reportData = new Proxy(files, { get: (texts, name) => texts[name] && base64(texts[name]) });
  const element = (tag, textContent) => Object.assign(document.createElement(tag), { nonce, textContent });
  document.querySelector("style").before(...styles.map((text) => element("style", text)));
  document.body.append(...scripts.map((text) => element("script", text)));

  function show() {
    const target = document.getElementById(location.hash.slice(1));
    const atFront = location.hash.length < 2 || front.contains(target);
    document.body.classList.toggle("at-front", atFront);
    if (atFront && target) {
      target.scrollIntoView();
    }
  }

  // The front page takes the place of Allure's overview, and draws trends itself.
  const api = window.allure.api;
  api.tabs = api.tabs.filter((tab) => ["suites", "categories"].includes(tab.tabName)).reverse();
  api.addTab("front", { title: "Summary", icon: "fa fa-home", route: "" });
  api.tabs.unshift(api.tabs.pop());
  api.addTranslation("en", { tab: { suites: { name: "Scenarios" }, categories: { name: "Failures" } } });

  // Figures and their data are among Allure's attachments, so the file holds them once.
  for (const image of front.querySelectorAll("img[data-file]")) {
    image.src = "data:image/svg+xml;base64," + window.reportData[image.dataset.file];
  }
  for (const link of front.querySelectorAll("a[data-file]")) {
    link.addEventListener("click", () => {
      link.href = "data:" + link.type + ";base64," + window.reportData[link.dataset.file];
    });
  }

  api.testResultTabs.length = 0; // History and retries, which would be empty.

  // Allure folds every attachment away. The tables and figures are the evidence, so all but the large ones are opened.
  new MutationObserver(() => {
    for (const row of document.querySelectorAll(".attachment-row:not([data-seen])")) {
      row.dataset.seen = "yes";
      row.closest(".step").classList.add("step_expanded");
      const file = (extension) => window.reportData[`data/attachments/${row.dataset.uid}.${extension}`];
      if (file("svg")) {
        // Allure would show it as a document, which the page's policy forbids.
        const source = "data:image/svg+xml;base64," + file("svg");
        row.replaceWith(Object.assign(new Image(), { className: "drawing", src: source, alt: row.textContent.trim() }));
      } else if ((file("csv") ?? file("txt"))?.length < 6000 && !row.textContent.includes(" (data)")) {
        row.click();
      }
    }
  }).observe(document.getElementById("content"), { childList: true, subtree: true });

  window.addEventListener("hashchange", show);
  window.addEventListener("load", show);
  show();
})();
