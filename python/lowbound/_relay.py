"""The program that stands in for a Python object: `python _relay.py SOCKET NAME`.

It hands its standard input and output to the Python that holds the object, and waits until that is
done with them. It starts for every turn of an algorithm, so it imports only what is built in.
"""

import _socket
import sys

if __name__ == "__main__":
    address, name = sys.argv[1:]
    connection = _socket.socket(_socket.AF_UNIX, _socket.SOCK_STREAM)
    connection.connect(address)
    streams = (0).to_bytes(4, sys.byteorder) + (1).to_bytes(4, sys.byteorder)
    connection.sendmsg([name.encode()], [(_socket.SOL_SOCKET, _socket.SCM_RIGHTS, streams)])
    connection.recv(1)
