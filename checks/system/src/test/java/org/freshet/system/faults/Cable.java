package org.freshet.system.faults;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A loopback port that forwards to another, and whose connections can be cut. */
final class Cable implements AutoCloseable {
    private final ServerSocket listener = new ServerSocket(0, 500, InetAddress.getLoopbackAddress());
    private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
    private volatile int target;
    private volatile boolean broken;

    Cable() throws IOException {
        inBackground(() -> {
            while (!listener.isClosed()) {
                Socket client = listener.accept();
                inBackground(() -> serve(client));
            }
        });
    }

    int port() {
        return listener.getLocalPort();
    }

    void leadTo(int port) {
        target = port;
    }

    /** Drops every connection, with whatever is under way, and takes no new one for so long. */
    void cut(Duration time) throws IOException, InterruptedException {
        broken = true;
        for (Socket socket : sockets) {
            socket.close();
        }
        Thread.sleep(time.toMillis());
        broken = false;
    }

    private void serve(Socket client) throws IOException {
        sockets.add(client);
        try (client;
                Socket server = new Socket()) {
            if (!broken) {
                server.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), target));
                server.setTcpNoDelay(true);
                client.setTcpNoDelay(true);
                inBackground(() -> {
                    try (client) {
                        server.getInputStream().transferTo(client.getOutputStream());
                    }
                });
                client.getInputStream().transferTo(server.getOutputStream());
            }
        } finally {
            sockets.remove(client);
        }
    }

    private interface Traffic {
        void run() throws IOException;
    }

    private static void inBackground(Traffic traffic) {
        Thread thread = new Thread(() -> {
            try {
                traffic.run();
            } catch (IOException ended) {
                // Either side has gone, which is what a cut is for.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }
}
