// Looks one word up in the table that the server has compiled: see `CompiledTable`. No rule of signing is here.

// The sign and the lines to show under it, or null where the answer must wait.
function signOf(table, word) {
  const letters = [...word.normalize("NFC").toLowerCase()];
  if (!letters.length || !letters.every(letter => table.letters[letter]) || !table.ranges[letters[0]]) return null;
  const folded = letters.map(letter => table.letters[letter][1]).join("");
  if (Object.prototype.hasOwnProperty.call(table.words, folded)) return table.words[folded];
  if (new RegExp(table.unsure).test(letters.filter(letter => table.letters[letter][0]).join(""))) return null;
  const rest = letters.slice(1).map(letter => table.letters[letter][0]).join("");
  return table.ranges[letters[0]].filter(([start]) => start <= rest).pop()[1];
}

// "right" or "wrong"; or "unsure" for another third digit, and for a letter that may stand for the sign's own.
function verdictOn(label, word, sign) {
  const [typed, own] = [label, sign].map(text => /^(\p{L})[\s–—-]*([0-9]*)/u.exec(text.trim().toUpperCase()));
  if (!typed || !own) return "unsure";
  if (typed[1] === own[1]) return typed[2] === own[2] ? "right" : typed[2].slice(0, 2) === own[2].slice(0, 2) ? "unsure" : "wrong";
  const isLatin = letter => /[A-Z]/.test(letter);
  return typed[1] === word[0].toUpperCase() || isLatin(typed[1]) !== isLatin(own[1]) ? "unsure" : "wrong";
}
