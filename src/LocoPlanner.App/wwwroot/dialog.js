// The server asks for this a moment after the dialog shows. By then a quick planner may be typing in another field.
export function focusFirst(form) {
  if (!form || form.contains(document.activeElement)) return;
  const controls = [...form.querySelectorAll('input, select, textarea, button, a[href], summary')];
  controls.find(control => !control.disabled && control.checkVisibility())?.focus();
}
