// The gallery's functions, as promises that are rejected for a file that cannot be read.
(() => {
  const promising =
    (name) =>
    (...given) =>
      new Promise((resolve, reject) => {
        jadwalGallery[name](...given, (result) => (result ? resolve(result) : reject(new Error("unreadable"))));
      });

  for (const name of ["imageAt", "readPicture"]) window.jadwalPoster[name] = promising(name);
})();
