// Gives a dialog the keys. The server opens it a moment after it was asked for, and a quick planner does not wait.

/** Null while no dialog is expected. */
let earlyDigits = null;

addEventListener('keydown', ({ key, target }) => {
  if (earlyDigits !== null && /^[-\d]$/.test(key) && !target.matches('input')) earlyDigits += key;
}, { capture: true });

/** Keeps the digits that are typed until a dialog opens, or a delay of 120 minutes could be entered as 20. */
export async function expectDialog(asking) {
  earlyDigits = '';
  await asking.finally(() => earlyDigits = null);
}

export function open(form) {
  focusFirst(form);
  return { close() {} };
}

function focusFirst(form) {
  const digits = earlyDigits;
  const controls = [...form.querySelectorAll('input, select, textarea, button, a[href], summary')];
  const first = controls.find(control => !control.disabled && control.checkVisibility());
  earlyDigits = null;
  if (form.contains(document.activeElement)) return;
  first?.focus();
  if (digits && first?.type === 'number') document.execCommand('insertText', false, digits);
}
