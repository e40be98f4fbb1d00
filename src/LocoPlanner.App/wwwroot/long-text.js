// The server drops the connection on a message above 32 kB, so no field may send it a text that long.
const mostLength = 2000;

function cut({ target }) {
  if (target instanceof HTMLInputElement && target.value.length > mostLength) {
    target.value = target.value.slice(0, mostLength).toWellFormed();
  }
}

addEventListener('input', cut, { capture: true });
addEventListener('change', cut, { capture: true });
