// A click on a heading sorts by its column. Cells that hold no number stay last.
for (const heading of document.querySelectorAll("th")) {
  heading.addEventListener("click", () => {
    const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    for (const other of heading.parentElement.cells) other.removeAttribute("aria-sort");
    heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    const body = heading.closest("table").tBodies[0];
    const text = (row) => row.cells[heading.cellIndex].textContent;
    const compare = (a, b) => {
      const [x, y] = [Number(text(a)), Number(text(b))];
      if (Number.isNaN(x) !== Number.isNaN(y)) return Number.isNaN(x) ? 1 : -1;
      return sign * (Number.isNaN(x) ? text(a).localeCompare(text(b), "en", { numeric: true }) : x - y);
    };
    body.append(...[...body.rows].sort(compare));
  });
}
