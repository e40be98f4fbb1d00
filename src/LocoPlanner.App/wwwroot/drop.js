// Sends what is dropped or chosen in a drop zone to the server, and opens the page that shows what was recognised.

// A GTFS feed's shapes are not read, and alone may be over the limit on size.
const noTable = /^(\.|~\$|readme|licen[cs]e|disclaimer|shapes\.txt$)/i;
const isTable = file => /\.(csv|tsv|tab|txt|xlsx|xlsm|xlsb|xls|ods|zip)$/i.test(file.name) && !noTable.test(file.name);
const zone = () => document.querySelector('[data-drop]');

async function filesIn(folder) {
  const reader = folder.createReader();
  const files = [];
  for (let batch; (batch = await new Promise((resolve, reject) => reader.readEntries(resolve, reject))).length > 0;) {
    for (const entry of batch.filter(entry => entry.isFile)) {
      files.push(await new Promise((resolve, reject) => entry.file(resolve, reject)));
    }
  }
  return files.filter(isTable);
}

async function send(target, gathering) {
  const say = (text, failed) => {
    target.querySelector('.state').textContent = text;
    target.classList.toggle('failed', failed);
  };
  try {
    say(target.dataset.sending, false);
    const files = await gathering;
    if (files.length === 0) return say(target.dataset.noTables, true);
    const bytes = files.reduce((sum, file) => sum + file.size, 0);
    if (bytes > Number(target.dataset.mostBytes)) return say(target.dataset.tooLarge, true);

    const body = new FormData();
    files.forEach(file => body.append('files', file, file.name));
    const response = await fetch(target.dataset.drop, { method: 'POST', body });
    const answer = await response.json();
    if (!response.ok) return say(answer.detail ?? target.dataset.failed, true);
    say('', false);
    openPage(`uploads/${answer.id}`);
  } catch {
    say(target.dataset.failed, true);
  }
}

function openPage(address) {
  if (document.querySelector('main').inert) location.assign(address);
  else Blazor.navigateTo(address);
}

document.addEventListener('change', ({ target: input }) => {
  if (input.matches('[data-drop] input') && input.files.length > 0) {
    send(zone(), [...input.files]);
    input.value = '';
  }
});

document.addEventListener('click', ({ target }) => {
  if (!target.matches('[data-pick-folder]')) return;
  const input = Object.assign(document.createElement('input'), { type: 'file', webkitdirectory: true });
  const isAtTop = file => file.webkitRelativePath.split('/').length === 2;
  input.addEventListener('change', () => send(zone(), [...input.files].filter(isAtTop).filter(isTable)));
  input.click();
});

// The whole page takes a drop, so that a near miss does not make the browser open the file.
document.addEventListener('dragover', event => {
  if (!zone() || !event.dataTransfer.types.includes('Files')) return;
  event.preventDefault();
  zone().classList.add('over');
});

document.addEventListener('dragleave', event => event.relatedTarget || zone()?.classList.remove('over'));

document.addEventListener('drop', event => {
  if (!zone() || !event.dataTransfer.types.includes('Files')) return;
  event.preventDefault();
  zone().classList.remove('over');
  const dropped = [...event.dataTransfer.items].filter(item => item.kind === 'file').map(item => {
    const entry = item.webkitGetAsEntry();
    return entry?.isDirectory ? filesIn(entry) : [item.getAsFile()];
  });
  send(zone(), Promise.all(dropped).then(files => files.flat()));
});
