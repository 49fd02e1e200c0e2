import { useLayoutEffect, useRef } from "preact/hooks";
import { closeDialog, openDialog, useDialog } from "../link/history.js";
import { onShowStatement, STATEMENTS, type StatementName } from "./statements.js";
import { Display, Prose } from "./Tex.js";

const isStatement = (name?: string): name is StatementName =>
  name !== undefined && Object.hasOwn(STATEMENTS, name);

/** States one of the paper's results when its name is pressed anywhere on the page. */
export function StatementDialog() {
  const wanted = useDialog();
  const name = isStatement(wanted) ? wanted : undefined;
  const dialog = useRef<HTMLDialogElement>(null);
  onShowStatement(openDialog);
  useLayoutEffect(() => {
    if (!name) return dialog.current?.close();
    if (!dialog.current?.open) dialog.current?.showModal();
    dialog.current?.querySelector("button")?.focus();
  }, [name]);
  // It stays until its history entry has gone, so that nothing can be picked in between.
  const onCancel = (event: Event) => {
    event.preventDefault();
    closeDialog();
  };
  // A browser may close it all the same.
  const onClose = () => dialog.current?.open || closeDialog();
  return (
    <dialog ref={dialog} aria-label={name} onCancel={onCancel} onClose={onClose}>
      {name && (
        <div class="card prose" key={name}>
          <header>
            <h2>{name}</h2>
            <button type="button" onClick={closeDialog}>
              Close
            </button>
          </header>
          {STATEMENTS[name].map((line) =>
            line.startsWith("\\") ? (
              <Display key={line}>{line}</Display>
            ) : (
              <p key={line}>
                <Prose>{line}</Prose>
              </p>
            ),
          )}
        </div>
      )}
    </dialog>
  );
}
