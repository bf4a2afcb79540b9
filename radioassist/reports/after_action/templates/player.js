// Swaps the browser's wide players for small buttons, and plays one clip at a time.
document.body.classList.add("scripted");
let playing = null;
document.addEventListener("click", (click) => {
  const button = click.target.closest(".clip button");
  if (!button) return;
  const clip = button.previousElementSibling;
  const again = clip === playing && !clip.paused;
  playing?.pause();
  if (again) return;
  playing = clip;
  clip.currentTime = 0;
  clip.play().catch(() => {}); // a second click can cut the first one short
});
for (const change of ["play", "pause"]) {
  const show = ({ target }) => target.closest("tr").classList.toggle("playing", !target.paused);
  document.addEventListener(change, show, true);
}
