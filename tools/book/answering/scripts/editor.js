// A box for code: a plain one at first, and CodeMirror once it comes near the screen.

import { inSite, make, page } from "./elements.js";

const STUB = /(# YOUR CODE HERE\s+)?raise NotImplementedError|(?<== )\.\.\.$/m;

/** @type {Promise<any> | undefined} */
let codeMirror;

function loadCodeMirror() {
  codeMirror ??= new Promise((done) => {
    const onload = () => done(Reflect.get(window, "CM6"));
    document.head.append(make("script", { src: inSite(page.files.editor), onload }));
  });
  return codeMirror;
}

/** @param {string} label @param {(code: string) => void} onEdit @param {() => void} onEnter */
export function makeEditor(label, onEdit, onEnter) {
  const plain = make("textarea", { ariaLabel: label, spellcheck: false, autocapitalize: "off" });
  const root = make("div", { className: "lv-editor" }, plain);
  /** @type {any} */
  let view;
  let isSetting = false;
  plain.oninput = () => onEdit(plain.value);

  /** @param {any} cm */
  function upgrade(cm) {
    // Tab indents for someone who is writing here, and moves on for someone who is passing through.
    let isWriting = false;
    const passOn = () => {
      isWriting = false;
    };
    const enter = () => {
      onEnter();
      return true;
    };
    const keys = [
      { key: "Shift-Enter", run: enter },
      { key: "Mod-Enter", run: enter },
      { key: "Escape", run: passOn },
      { key: "Tab", run: () => isWriting && cm.indentMore(view) },
      { key: "Shift-Tab", run: () => isWriting && cm.indentLess(view) },
    ];
    const colours = cm.defaultHighlightStyle.specs.map((/** @type {{color?: string}} */ spec) => ({
      ...spec,
      color: spec.color && `color-mix(in srgb, ${spec.color} var(--lv-hue), var(--lv-ink))`,
    }));
    const click = () => {
      isWriting = true;
      // Deleting it letter by letter is slow on a phone.
      const stub = STUB.exec(view.state.doc.toString());
      const [anchor, head] = stub ? [stub.index, stub.index + stub[0].length] : [0, -1];
      const { empty, from } = view.state.selection.main;
      if (empty && anchor <= from && from <= head) view.dispatch({ selection: { anchor, head } });
    };
    const hadFocus = document.activeElement === plain;
    view = new cm.EditorView({
      doc: plain.value,
      selection: { anchor: plain.selectionStart, head: plain.selectionEnd },
      parent: root,
      extensions: [
        cm.keymap.of([...keys, ...cm.defaultKeymap, ...cm.historyKeymap]),
        [cm.history(), cm.lineNumbers(), cm.bracketMatching(), cm.indentOnInput()],
        [cm.pythonLanguage, cm.indentUnit.of("    "), cm.EditorView.lineWrapping],
        cm.syntaxHighlighting(cm.HighlightStyle.define(colours)),
        cm.EditorView.contentAttributes.of({ "aria-label": label }),
        cm.EditorView.domEventHandlers({ click, blur: passOn }),
        cm.EditorView.updateListener.of((/** @type {any} */ update) => {
          if (!update.docChanged || isSetting) return;
          isWriting = true;
          onEdit(update.state.doc.toString());
        }),
      ],
    });
    plain.remove();
    if (hadFocus) view.focus();
  }

  const approach = new IntersectionObserver(
    (entries) => {
      if (!entries.some((entry) => entry.isIntersecting)) return;
      approach.disconnect();
      loadCodeMirror().then(upgrade);
    },
    { rootMargin: "300px" },
  );
  approach.observe(root);

  return {
    root,
    /** @param {string} code */
    set(code) {
      plain.rows = code.split("\n").length + 1;
      if (plain.value !== code) plain.value = code;
      if (!view || view.state.doc.toString() === code) return;
      isSetting = true;
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: code } });
      isSetting = false;
    },
    /** @param {string} text */
    type(text) {
      if (view) view.dispatch(view.state.replaceSelection(text));
      else typeInto(plain, text);
      (view ?? plain).focus();
    },
  };
}

/** @param {HTMLInputElement | HTMLTextAreaElement} input @param {string} text */
export function typeInto(input, text) {
  input.setRangeText(text, input.selectionStart ?? 0, input.selectionEnd ?? 0, "end");
  input.dispatchEvent(new Event("input", { bubbles: true }));
  input.focus();
}

/**
 * Keys for the signs that a phone's keyboard hides. They leave the focus where it is.
 * @param {[string | (Node | string)[], string][]} keys What each shows, and what it types.
 * @param {(text: string) => void} type
 */
export function keyRow(keys, type) {
  const row = make("div", { className: "lv-keys", onmousedown: (event) => event.preventDefault() });
  for (const [shown, text] of keys) {
    const key = { tabIndex: -1, ariaLabel: `Type ${text.trim() || "an indent"}` };
    row.append(make("button", { ...key, type: "button", onclick: () => type(text) }, ...shown));
  }
  return row;
}
