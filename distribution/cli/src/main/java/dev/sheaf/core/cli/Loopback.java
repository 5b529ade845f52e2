package dev.sheaf.core.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.sheaf.api.cache.AtomicFiles;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;

/**
 * The way in on Windows, where Java can make no named pipe. Any user can reach a port, so the file {@code address}, in the private folder
 * of the process, holds two secrets after the port's number. The caller sends the first. The process answers with the second, so that a
 * program which has taken over the port is not sent the caller's variables.
 */
record Loopback(Path folder) implements Listener {
    static final String ADDRESS = "address";

    private static final int GREETING_MILLIS = 10_000;

    @Override
    public void listen(Consumer<Arrival> arrivals) throws IOException {
        String ofCaller = UUID.randomUUID().toString();
        String ofProcess = UUID.randomUUID().toString();
        try (ServerSocket server = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            List<String> address = List.of(String.valueOf(server.getLocalPort()), ofCaller, ofProcess);
            AtomicFiles.make(folder.resolve(ADDRESS), draft -> Files.write(draft, address));
            while (true) {
                Socket socket = server.accept();
                arrivals.accept(() -> admit(socket, ofCaller, ofProcess));
            }
        }
    }

    private static Connection admit(Socket socket, String ofCaller, String ofProcess) throws IOException {
        try {
            expect(socket, ofCaller);
            socket.getOutputStream().write(ofProcess.getBytes(US_ASCII));
            return new Connection(socket.getInputStream(), socket.getOutputStream());
        } catch (IOException e) {
            socket.close();
            throw e;
        }
    }

    /** The caller's side. */
    Socket connect() throws IOException {
        List<String> address = Files.readAllLines(folder.resolve(ADDRESS));
        Socket socket = new Socket(Proxy.NO_PROXY);
        try {
            socket.connect(
                    new InetSocketAddress(InetAddress.getLoopbackAddress(), Integer.parseInt(address.get(0))),
                    GREETING_MILLIS);
            socket.getOutputStream().write(address.get(1).getBytes(US_ASCII));
            expect(socket, address.get(2));
            return socket;
        } catch (IOException e) {
            socket.close();
            throw e;
        }
    }

    private static void expect(Socket socket, String secret) throws IOException {
        socket.setTcpNoDelay(true);
        socket.setSoTimeout(GREETING_MILLIS);
        if (!MessageDigest.isEqual(socket.getInputStream().readNBytes(secret.length()), secret.getBytes(US_ASCII))) {
            throw new IOException("the other side does not know the secret");
        }
        socket.setSoTimeout(0);
    }
}
