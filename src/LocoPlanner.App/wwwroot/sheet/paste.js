// Carries pasted rows from the grid to the dialog that reads them.
let waiting = '';

export function hold(text) {
  waiting = text;
}

export function open(box) {
  const read = () => box.form.querySelector('#read-again').click();
  let timer;
  box.addEventListener('input', () => {
    clearTimeout(timer);
    timer = setTimeout(() => box.isConnected && read(), 300);
  });
  [box.value, waiting] = [waiting, ''];
  if (box.value) read();
  return {
    // A stream may not be empty, so it always ends with a line break.
    content: () => new Blob([box.value, '\n']),
    close: () => clearTimeout(timer),
  };
}
