const markdownFirst = ["markdown", "plaintext"];

/** What a current editor says that it can show. */
export const editorCapabilities = {
  textDocument: {
    hover: { contentFormat: markdownFirst },
    completion: {
      completionItem: { documentationFormat: markdownFirst },
      completionItemKind: { valueSet: Array.from({ length: 25 }, (_, i) => i + 1) },
    },
    documentSymbol: {
      hierarchicalDocumentSymbolSupport: true,
      symbolKind: { valueSet: Array.from({ length: 26 }, (_, i) => i + 1) },
    },
    documentLink: { tooltipSupport: true },
    publishDiagnostics: { relatedInformation: true },
    codeAction: {
      codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix"] } },
      isPreferredSupport: true,
    },
  },
};
