-- Attaches `rpat lsp` to the current buffer, and writes what Neovim then shows as JSON.

local function run()
  local id = vim.lsp.start_client({ name = "rpat", cmd = { vim.env.RPAT_BIN, "lsp" }, root_dir = vim.fn.getcwd() })
  vim.lsp.buf_attach_client(0, id)

  local function errors()
    return vim.diagnostic.get(0, { severity = vim.diagnostic.severity.ERROR })
  end
  assert(vim.wait(20000, function() return #errors() > 0 end), "no diagnostics came")
  local mistake = errors()[1]
  local line = vim.api.nvim_buf_get_lines(0, mistake.lnum, mistake.lnum + 1, true)[1]

  vim.api.nvim_buf_set_text(0, mistake.lnum, mistake.col, mistake.lnum, mistake.end_col, { "intervals" })
  assert(vim.wait(20000, function() return #errors() == 0 end), "the error outlived its correction")

  vim.fn.search("jelinski")
  local replies = vim.lsp.buf_request_sync(0, "textDocument/hover", vim.lsp.util.make_position_params(0, "utf-16"), 20000)

  return {
    underlined = line:sub(mistake.col + 1, mistake.end_col),
    message = mistake.message,
    hover = replies[id].result.contents.value,
  }
end

local ok, seen = pcall(run)
io.stdout:write(vim.fn.json_encode(ok and seen or { failure = seen }))
vim.cmd("qall!")
