// Puts the focus in a dialog's first field. That comes a moment after it shows, when a quick planner may be in another.
export function open(form) {
  if (!form.contains(document.activeElement)) {
    const controls = [...form.querySelectorAll('input, select, textarea, button, a[href], summary')];
    controls.find(control => !control.disabled && control.checkVisibility())?.focus();
  }
  return { close() {} };
}
