// The keys, the cell editor and the clipboard of the grid of orders. Blazor draws the rows that are in view.
import { hold } from './paste.js';

const mostLength = 200;

// Rows down and columns to the right. A page is less than the rows that are drawn beyond the view.
const steps = {
  ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1],
  PageUp: [-10, 0], PageDown: [10, 0], Home: [0, -Infinity], End: [0, Infinity],
};

const nearest = (list, index) => list[Math.max(0, Math.min(list.length - 1, index))];
const isPlain = event => !event.ctrlKey && !event.metaKey && !event.altKey;

/** Gives keys to whatever has the focus, as if they were typed now. */
function replay(keys) {
  for (const { key, shiftKey } of keys) {
    const target = document.activeElement;
    if (key.length === 1 && target.matches('.editor:read-write')) target.value += key;
    else target.dispatchEvent(new KeyboardEvent('keydown', { key, shiftKey, bubbles: true }));
  }
}

export function open(frame, grid) {
  const cellOf = element => element.closest?.('tr[data-order] > td');
  const rowsDrawn = () => [...frame.querySelectorAll('tr[data-order]')];

  function focus(cell) {
    cell?.focus({ preventScroll: true });
    cell?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  function neighbour(cell, [down, right]) {
    const rows = rowsDrawn();
    return nearest(nearest(rows, rows.indexOf(cell.parentElement) + down).cells, cell.cellIndex + right);
  }

  function edit(cell, typed) {
    if (!('value' in cell.dataset) || cell.querySelector('.editor')) return;
    const editor = Object.assign(document.createElement('input'), {
      className: 'editor',
      value: typed ?? cell.dataset.value,
      ariaLabel: frame.querySelector('thead tr').cells[cell.cellIndex].textContent.trim(),
    });
    if (cell.dataset.list) editor.setAttribute('list', cell.dataset.list);
    const typedAhead = [];
    let isBusy = false;

    function close(next) {
      isBusy = true;
      editor.remove();
      focus(next);
    }

    // A refused text stays in the editor, to be mended. Of the keys typed since, only those from an Escape on count.
    function refuse(keys) {
      editor.ariaInvalid = 'true';
      const escape = keys.findIndex(({ key }) => key === 'Escape');
      if (escape >= 0) replay(keys.slice(escape));
    }

    async function save(step) {
      if (isBusy) return;
      const text = editor.value.trim();
      isBusy = editor.readOnly = true;
      const isSaved = text === cell.dataset.value
        || await grid.invokeMethodAsync('EditAsync', cell.parentElement.dataset.order, cell.dataset.column, text);
      isBusy = editor.readOnly = false;
      const keys = typedAhead.splice(0);
      if (!isSaved) return refuse(keys);

      // An edit can take its row out of what is filtered for, and the keys were not meant for another.
      close(step && cell.isConnected ? neighbour(cell, step) : null);
      if (step && cell.isConnected) replay(keys);
    }

    editor.addEventListener('input', () => editor.ariaInvalid = null);
    editor.addEventListener('blur', () => isBusy || (editor.ariaInvalid ? close() : save()));
    editor.addEventListener('keydown', event => {
      event.stopPropagation();
      if (isBusy && isPlain(event)) typedAhead.push(event);
      else if (event.key === 'Escape') close(cell);
      else if (event.key === 'Enter') save([1, 0]);
      else if (event.key === 'Tab') save([0, event.shiftKey ? -1 : 1]);
      else return;
      event.preventDefault();
    });
    cell.append(editor);
    editor.focus();
    if (typed === undefined) editor.select();
  }

  function tick(row, shiftKey) {
    row.querySelector('[type=checkbox]')?.dispatchEvent(new MouseEvent('click', { bubbles: true, shiftKey }));
  }

  function press(event, cell) {
    if (event.key in steps) focus(neighbour(cell, steps[event.key]));
    else if (event.key === ' ') tick(cell.parentElement, event.shiftKey);
    else if (event.key === 'Enter' || event.key === 'F2') edit(cell);
    else if (event.key === 'Delete' || event.key === 'Backspace') edit(cell, '');
    else if (event.key.length === 1 && isPlain(event)) edit(cell, event.key);
    else return;
    event.preventDefault();
  }

  frame.addEventListener('dblclick', ({ target }) => cellOf(target) && edit(cellOf(target)));
  frame.addEventListener('keydown', event => {
    const cell = cellOf(event.target);
    if (cell) {
      press(event, cell);
    } else if (event.key === 'ArrowDown') {
      event.preventDefault();
      const top = frame.querySelector('thead').getBoundingClientRect().bottom;
      const first = rowsDrawn().find(row => row.getBoundingClientRect().top > top - 2);
      focus(first?.cells[event.target.closest('td, th')?.cellIndex ?? 1]);
    }
  });

  function paste(event) {
    const text = event.clipboardData.getData('text/plain');
    if (event.target.closest('input:not([type=checkbox]), textarea, [role=dialog]') || !text.trim()) return;
    event.preventDefault();
    const isOneCell = !/[\t\n]/.test(text.trim());
    if (isOneCell && cellOf(event.target)) return edit(cellOf(event.target), text.trim().slice(0, mostLength));
    hold(text);
    grid.invokeMethodAsync('PasteAsync');
  }

  frame.addEventListener('copy', event => {
    const cell = cellOf(document.activeElement);
    if (cell !== document.activeElement || !getSelection().isCollapsed) return;
    event.clipboardData.setData('text/plain', cell.dataset.value ?? cell.textContent.trim());
    event.preventDefault();
  });
  document.addEventListener('paste', paste);
  return {
    toTop: () => frame.scrollTo({ top: 0 }),
    close: () => document.removeEventListener('paste', paste),
  };
}
