package org.freshet.local.cli;

import org.freshet.local.cli.client.AccountText;
import org.freshet.local.cli.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Takes an import back as a whole: its values, its station details, and what it did to a region.",
            "What has been corrected since stays, and is listed."
        })
final class UndoCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(paramLabel = "IMPORT_ID", description = "As 'freshet import' printed it.")
    private String id = "";

    @Mixin
    private ServerOptions server = new ServerOptions();

    UndoCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        terminal.print(AccountText.ofUndo(server.connect(terminal).undo(id)));
    }
}
