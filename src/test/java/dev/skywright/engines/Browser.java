package dev.skywright.engines;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Web engines in headless Chromium. The page is served on loopback and posts its pixels back. */
final class Browser {
    static final int PATIENCE_SECONDS = 300;

    private Browser() {}

    /** The harness page that is named after a preset. */
    static CheckEngines.Consumer engine(String preset) {
        return bundle -> show(bundle, bundle.harness(preset + ".html"));
    }

    /** The canonical cube through three.js's own KTX2 reader, on a box of our own. */
    static List<BufferedImage> threeJsKtx2(Bundle bundle) throws IOException {
        bundle.write(
                "calibration/README.md",
                """
                ```js
                const { KTX2Loader } = await import("three/addons/loaders/KTX2Loader.js");
                const loader = new KTX2Loader().setTranscoderPath("node_modules/three/examples/jsm/libs/basis/").detectSupport(renderer);
                const cube = await loader.loadAsync("calibration/sky.ktx2");
                const inside = new THREE.ShaderMaterial({
                  uniforms: { cube: { value: cube } }, side: THREE.BackSide,
                  vertexShader: "varying vec3 d; void main() { d = position; gl_Position = projectionMatrix * modelViewMatrix * vec4(d, 1.0); }",
                  fragmentShader: "uniform samplerCube cube; varying vec3 d; void main() { gl_FragColor = linearToOutputTexel(texture(cube, vec3(d.xy, -d.z))); }",
                });
                scene.add(new THREE.Mesh(new THREE.BoxGeometry(), inside));
                ```""");
        return engine("threejs").views(bundle);
    }

    /** A white matte ball seen from inside, with normals along the view. */
    static List<BufferedImage> threeJsLighting(Bundle bundle) throws IOException {
        bundle.write(
                "calibration/README.md",
                "```js\n" + bundle.lightingCode("js")
                        + """
            const ball = new THREE.SphereGeometry(5, 64, 32);
            ball.getIndex().array.reverse();
            scene.add(new THREE.Mesh(ball, new THREE.MeshLambertMaterial()));
            ```""");
        return engine("threejs").views(bundle);
    }

    static List<BufferedImage> babylonDds(Bundle bundle) throws IOException {
        bundle.write(
                "calibration/README.md",
                "```js\nscene.createDefaultSkybox(new BABYLON.CubeTexture(\"calibration/sky.dds\", scene), false, 1000);\n```");
        return engine("babylon").views(bundle);
    }

    /** The page posts whole views, or else an error's text. It may post some figures to "figures.json" before. */
    private static List<BufferedImage> show(Bundle bundle, String page) throws IOException {
        bundle.write("index.html", page);
        CompletableFuture<byte[]> posted = new CompletableFuture<>();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> serve(exchange, bundle, posted));
        server.start();
        try (Started browser =
                start(bundle, "http://127.0.0.1:" + server.getAddress().getPort() + "/index.html")) {
            byte[] answer = posted.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
            if (answer.length == 0 || answer.length % Bundle.VIEW_BYTES != 0) {
                throw new IOException(new String(answer, StandardCharsets.UTF_8) + "; see " + browser.log());
            }
            Files.write(bundle.scratch().resolve("views.rgba"), answer);
            return bundle.rawViews();
        } finally {
            server.stop(0);
        }
    }

    /** Chromium with a new profile in the scratch folder, and no way to any other host. */
    static Started start(Bundle bundle, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                "chromium",
                "--headless",
                "--use-angle=swiftshader",
                "--enable-unsafe-swiftshader",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--enable-logging=stderr",
                "--user-data-dir=" + bundle.scratch().resolve("profile")));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        command.addAll(List.of(arguments));
        return Started.in(bundle, command);
    }

    private static void serve(HttpExchange exchange, Bundle bundle, CompletableFuture<byte[]> posted)
            throws IOException {
        try (exchange) {
            String name = exchange.getRequestURI().getPath().substring(1);
            Path file = (name.startsWith("node_modules/") ? CheckEngines.WORK : bundle.scratch())
                    .resolve(name)
                    .normalize();
            if (name.equals("figures.json")) {
                Files.write(
                        bundle.scratch().resolve(name),
                        exchange.getRequestBody().readAllBytes());
                exchange.sendResponseHeaders(204, -1);
            } else if (exchange.getRequestMethod().equals("POST")) {
                posted.complete(exchange.getRequestBody().readAllBytes());
                exchange.sendResponseHeaders(204, -1);
            } else if (file.startsWith(CheckEngines.WORK) && Files.isRegularFile(file)) {
                String type = name.endsWith(".js") || name.endsWith(".mjs")
                        ? "text/javascript"
                        : name.endsWith(".wasm")
                                ? "application/wasm"
                                : name.endsWith(".html") ? "text/html" : "application/octet-stream";
                exchange.getResponseHeaders().add("Content-Type", type);
                exchange.sendResponseHeaders(200, Files.size(file));
                Files.copy(file, exchange.getResponseBody());
            } else {
                exchange.sendResponseHeaders(404, -1);
            }
        }
    }
}
