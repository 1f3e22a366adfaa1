function sortBy(heading) {
  const rising = heading.getAttribute("aria-sort") === "descending";
  for (const other of heading.parentElement.children) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", rising ? "ascending" : "descending");
  const body = heading.closest("table").tBodies[0];
  const sign = rising ? 1 : -1;
  const rows = [...body.rows].sort((first, second) => {
    const [one, other] = [first, second].map((row) => row.cells[heading.cellIndex]);
    if (!("value" in one.dataset)) {
      return sign * one.textContent.localeCompare(other.textContent, undefined, { numeric: true });
    }
    const [x, y] = [one, other].map((cell) => parseFloat(cell.dataset.value));
    return isNaN(x) || isNaN(y) ? isNaN(x) - isNaN(y) : sign * (x - y);
  });
  body.append(...rows);
}

function enlarge(picture) {
  picture.parentElement.classList.toggle("enlarged");
  picture.parentElement.scrollIntoView({ block: "nearest" });
}

for (const [selector, act] of [[".sortable thead th", sortBy], [".scan", enlarge]]) {
  for (const element of document.querySelectorAll(selector)) {
    element.tabIndex = 0;
    element.addEventListener("click", () => act(element));
    element.addEventListener("keydown", (event) => event.key === "Enter" && act(element));
  }
}
