// Carries pasted rows from the grid to the dialog that reads them.
let waiting = '';

export function hold(text) {
  waiting = text;
}

export function watch(box) {
  const read = () => box.form.querySelector('#read-again').click();
  let timer;
  box.addEventListener('input', () => {
    clearTimeout(timer);
    timer = setTimeout(() => box.isConnected && read(), 300);
  });
  [box.value, waiting] = [waiting, ''];
  if (box.value) read();
}

// A stream may not be empty, so it always ends with a line break.
export const content = box => new Blob([box.value, '\n']);
