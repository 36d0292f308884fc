// Every page works without this. It keeps the wall up to date, and adds a few comforts.
"use strict";

// Nobody can scroll a screen in the hall, so its text shrinks until all of it fits.
function fitTheScreen() {
  const page = document.documentElement;
  document.body.style.fontSize = "";
  let size = parseFloat(getComputedStyle(document.body).fontSize);
  while (page.scrollHeight > page.clientHeight && page.clientWidth > page.clientHeight && size > 15)
    document.body.style.fontSize = `${--size}px`;
}

/** @param {HTMLElement} wall */
function followTheLine(wall) {
  const patienceMs = 5000;
  let heardAt = performance.now();
  let lastNews = "";

  /** @returns {Promise<void>} */
  async function look() {
    try {
      const reply = await fetch(location.href, { redirect: "error", signal: AbortSignal.timeout(patienceMs) });
      const fresh = new DOMParser().parseFromString(await reply.text(), "text/html").getElementById("wall");
      if (reply.ok && fresh) {
        heardAt = performance.now();
        wall.className = fresh.className;
        // The links are replaced only when they change, so that the keyboard keeps its place.
        const news = fresh.querySelector("#news").innerHTML;
        for (const part of ["time", ".stale span", ...(news === lastNews ? [] : ["#news"])])
          wall.querySelector(part).replaceWith(fresh.querySelector(part));
        lastNews = news;
        fitTheScreen();
      }
    } catch {
      // The timer below says so.
    }
    setTimeout(look, 700);
  }

  fitTheScreen();
  look();
  setInterval(() => performance.now() - heardAt > patienceMs && wall.classList.add("is-stale"), 250);
}

const wall = document.getElementById("wall");
if (wall) followTheLine(wall);

document.addEventListener("keydown", (/** @type {KeyboardEvent} */ event) => {
  const search = document.querySelector("input[type=search]");
  if (event.key !== "/" || !search || event.target.matches("input, select")) return;
  event.preventDefault();
  search.focus();
});

// Going back keeps what was typed into a form.
document.querySelector("a.back")?.addEventListener("click", (/** @type {MouseEvent} */ event) => {
  if (history.length < 2) return;
  event.preventDefault();
  history.back();
});
