// npm wants each manifest to name its repository, and shows a README away from the files that it links to.
// Both are filled in only for the upload, so the sources hold no address and a fork publishes under its own.
import { posix } from "node:path";

/** `manifest` for the package in `directory` of the repository at `home`. */
export function addressedManifest(manifest, directory, { home }) {
  return { ...manifest, repository: { type: "git", url: `git+${home}.git`, directory } };
}

/** The Markdown `text` from `directory`, with its relative links and pictures pointing at `commit`. */
export function addressedReadme(text, directory, { home, commit }) {
  // Code is matched too, so that what looks like a link inside it stays.
  const codeOrLink = /^```[\s\S]*?^```|`[^`\n]*`|(!?)(\[[^\]]*])\((?!#|\w+:)([^)\s]+)\)/gm;
  return text.replace(codeOrLink, (whole, picture, label, target) =>
    target
      ? `${picture}${label}(${home}/${picture ? "raw" : "blob"}/${commit}/${posix.join(directory, target)})`
      : whole,
  );
}
