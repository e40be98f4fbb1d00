// After a restart the server no longer knows this page.
// All that matters is stored or in the address, so reloading loses nothing.

async function reloadOnceServed() {
  const served = await fetch('health').then(response => response.ok, () => false);
  if (served) location.reload();
  else setTimeout(reloadOnceServed, 2000);
}

const notice = document.getElementById('components-reconnect-modal');
notice.addEventListener('components-reconnect-state-changed', ({ detail }) => {
  if (['failed', 'rejected', 'paused', 'resume-failed'].includes(detail.state)) reloadOnceServed();
});
