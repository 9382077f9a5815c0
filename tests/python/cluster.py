"""A standalone Spark master and two workers, each a process of its own on this machine's loopback address."""

import os
import socket
import subprocess
import time
from contextlib import ExitStack, contextmanager
from pathlib import Path

import yaml

from ercot_das.project import PROJECT_DIR

HOST = "127.0.0.1"


@contextmanager
def cluster(folder):
    """Yields the folder of a profile with the target `cluster`, whose default file system is not the local one."""
    import pyspark

    launcher, port = Path(pyspark.__file__).parent / "bin" / "spark-class", _free_port()
    environment = os.environ | {
        "SPARK_HOME": str(launcher.parents[1]),
        "SPARK_LOCAL_IP": HOST,
        "SPARK_SCALA_VERSION": "2.13",
        "SPARK_DAEMON_JAVA_OPTS": "-XX:TieredStopAtLevel=1 -Dspark.master.rest.enabled=false",
    }
    master = f"spark://{HOST}:{port}"
    (folder / "elsewhere").mkdir(parents=True)
    with ExitStack() as stack:

        def start(name, role, *arguments):
            log = folder / f"{name}.log"
            command = [
                launcher,
                f"org.apache.spark.deploy.{role}",
                "--host",
                HOST,
                "--webui-port",
                "0",
                *arguments,
            ]
            process = stack.enter_context(
                subprocess.Popen(
                    command,
                    env=environment,
                    stdout=stack.enter_context(log.open("w")),
                    stderr=subprocess.STDOUT,
                )
            )
            stack.callback(process.terminate)
            return log

        _wait_for(start("master", "master.Master", "--port", str(port)), "ALIVE")
        workers = [
            start(
                name, "worker.Worker", "--cores", "1", "--memory", "2g", "--work-dir", folder / name, master
            )
            for name in ("first", "second")
        ]
        for log in workers:
            _wait_for(log, "Successfully registered")
        _write_profile(folder, master)
        yield folder


def _write_profile(folder, master):
    target = yaml.safe_load((PROJECT_DIR / "profiles.yml").read_text())["ercot_das"]["outputs"]["spark"]
    settings = target["server_side_parameters"]
    settings |= {
        "spark.master": master,
        "spark.executor.memory": "2g",
        "spark.executor.extraJavaOptions": settings["spark.driver.extraJavaOptions"],
        "spark.locality.wait": "0",
        # A mount table stands in for HDFS. It needs no server, and holds none of the workspace's paths.
        "spark.hadoop.fs.defaultFS": "viewfs://cluster/",
        "spark.hadoop.fs.viewfs.mounttable.cluster.link./user": (folder / "elsewhere").as_uri(),
    }
    (folder / "profiles.yml").write_text(
        yaml.safe_dump({"ercot_das": {"target": "cluster", "outputs": {"cluster": target}}})
    )


def _free_port():
    with socket.socket() as probe:
        probe.bind((HOST, 0))
        return probe.getsockname()[1]


def _wait_for(log, words):
    for _ in range(600):
        if words in log.read_text():
            return
        time.sleep(0.2)
    raise AssertionError(log.read_text())
