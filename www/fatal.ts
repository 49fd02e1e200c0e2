/** Takes the page's place. Only the first reason is shown, as later ones follow from it. */
export function cannotStart(reason: string): void {
  const page = document.getElementById("app");
  if (!page) return;
  const made = (tag: string, properties: object) =>
    Object.assign(document.createElement(tag), properties);
  const alert = made("p", { textContent: reason });
  alert.setAttribute("role", "alert");
  const main = made("main", { className: "fatal" });
  main.append(made("h1", { textContent: "thue-explorer cannot start" }), alert);
  page.replaceWith(main);
}
