package org.modstat.bridge;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Writer;
import java.net.InetAddress;
import java.net.SocketException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.modstat.core.InputException;
import org.modstat.core.Internal;
import py4j.DefaultGatewayServerListener;
import py4j.GatewayServer;
import py4j.Py4JServerConnection;

/**
 * Serves {@link Engine} to the Python package over py4j.
 *
 * <p>A connection has one job at a time, and closing it cancels that job. py4j gives each
 * connection a thread, so the job is kept by thread. Only strings cross, so py4j makes no proxies.
 */
@Internal
public final class Gateway {
  /** In place of a reply that is too large for py4j: the client then calls {@link #save}. */
  private static final String TOO_LARGE = "";

  private final ThreadLocal<Integer> job = new ThreadLocal<>();
  private final ThreadLocal<Parcel> unsaved = new ThreadLocal<>();

  private Gateway() {}

  /**
   * Reads a token and the URI of a file from standard input, listens on loopback, writes the port
   * to that file, and exits when standard input closes. The file is no argument, since Windows
   * passes those through a code page that lacks most letters.
   */
  public static void main(String[] arguments) throws IOException {
    BufferedReader parent =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.US_ASCII));
    String token = parent.readLine();
    String portFile = parent.readLine();
    if (portFile == null || token.isEmpty()) {
      return;
    }
    Gateway gateway = new Gateway();
    GatewayServer server =
        new GatewayServer.GatewayServerBuilder(gateway)
            .javaAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))
            .javaPort(0)
            .authToken(token)
            .build();
    server.addListener(gateway.new Connections());
    server.start();
    int status = 0;
    try {
      Files.writeString(Path.of(URI.create(portFile)), server.getListeningPort() + "\n");
      parent.transferTo(Writer.nullWriter());
    } catch (IOException | RuntimeException failure) {
      System.err.println(failure);
      status = 1;
    } finally {
      Runtime.getRuntime().halt(status);
    }
  }

  /** Starts a job from a parcel in Base64, and answers as {@link #poll} does. */
  public String start(String operation, String parcel, int milliseconds) {
    return start(operation, Parcel.decode(parcel), milliseconds);
  }

  /** Starts a job from a parcel in a file, and answers as {@link #poll} does. */
  public String startFromFile(String operation, String file, int milliseconds) throws IOException {
    try {
      return start(operation, Parcel.read(Path.of(file)), milliseconds);
    } catch (OutOfMemoryError | InputException failure) {
      return answer(new Parcel(Reply.failed(failure).json(), new double[0]));
    }
  }

  private String start(String operation, Parcel request, int milliseconds) {
    job.set(Engine.start(operation, request.json(), request.numbers()));
    return poll(milliseconds);
  }

  /** Waits at most this long, and gives the reply as a parcel in Base64, or "" if it is large. */
  public String poll(int milliseconds) {
    String json = Engine.poll(job.get(), milliseconds);
    // Quotes inside a JSON string are escaped, so no text of the user's can match.
    if (json.contains("\"status\":\"running\"")) {
      return answer(new Parcel(json, new double[0]));
    }
    double[] numbers = Engine.take(job.get());
    job.remove();
    return answer(new Parcel(json, numbers));
  }

  private String answer(Parcel reply) {
    if (reply.isSmall()) {
      return reply.encode();
    }
    unsaved.set(reply);
    return TOO_LARGE;
  }

  /** Writes the reply that was too large to a file that the client has made. */
  public void save(String file) throws IOException {
    Parcel reply = unsaved.get();
    unsaved.remove();
    reply.write(Path.of(file));
  }

  /** See {@link Engine#refusal}. */
  public String refusal(double length) {
    return Engine.refusal(length);
  }

  /** See {@link Engine#info}. */
  public String info() {
    return Engine.info();
  }

  private final class Connections extends DefaultGatewayServerListener {
    @Override
    public void connectionStarted(Py4JServerConnection connection) {
      try {
        // py4j writes 8 KB at a time, and the second piece would wait 40 ms for an ACK.
        connection.getSocket().setTcpNoDelay(true);
      } catch (SocketException alreadyClosed) {
        connection.shutdown();
      }
    }

    @Override
    public void connectionStopped(Py4JServerConnection connection) {
      if (job.get() != null) {
        Engine.cancel(job.get());
      }
    }
  }
}
