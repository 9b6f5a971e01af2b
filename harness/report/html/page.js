// The search and the failures-only switch of the matrix.
"use strict";

function attachFilter(matrix) {
  const search = document.getElementById("search");
  const failuresOnly = document.getElementById("failures-only");
  const shown = document.getElementById("shown");
  const groups = [...matrix.tBodies].map((body) => ({
    body,
    rows: [...body.querySelectorAll("tr[data-name]")].map((element) => ({
      element,
      text: `${element.dataset.name} ${element.textContent}`.toLowerCase(),
      fails: element.querySelector(".blocks") !== null,
    })),
  }));
  const total = groups.reduce((sum, group) => sum + group.rows.length, 0);

  // A test's full name, pasted from a log, starts with its renderer, which is a column here.
  const withoutRenderer = (word) => word.replace(/^\w+\/(?=gl(_core|_compat|es)?\/)/, "");

  function filter() {
    const words = search.value.toLowerCase().split(/\s+/).map(withoutRenderer);
    const matches = (row) =>
      (row.fails || !failuresOnly.checked) && words.every((word) => row.text.includes(word));
    let count = 0;
    for (const { body, rows } of groups) {
      for (const row of rows) row.element.hidden = !matches(row);
      const visible = rows.filter((row) => !row.element.hidden).length;
      body.hidden = visible === 0;
      count += visible;
    }
    shown.value = `${count} of ${total} shown`;
  }

  search.addEventListener("input", filter);
  failuresOnly.addEventListener("change", filter);
  // Going back to the page restores the controls, with no event from them.
  window.addEventListener("pageshow", filter);
  document.addEventListener("keydown", (event) => {
    if (event.key !== "/" || event.target === search || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    search.focus();
    search.select();
  });
  document.getElementById("controls").hidden = false;
}

const matrix = document.getElementById("matrix");
if (matrix) attachFilter(matrix);
