// A QuickFIX acceptor that acknowledges each order and does nothing else: no matching, no
// dictionary, no log. It reads its settings from the file named, prints its port as
// `cierzo serve --json` does, and runs until standard input closes.
#include <netinet/in.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <iostream>

#include <quickfix/Application.h>
#include <quickfix/FileStore.h>
#include <quickfix/Session.h>
#include <quickfix/SocketAcceptor.h>
#include <quickfix/fix44/ExecutionReport.h>

static int listeningPort = 0;

// QuickFIX 1.15 always listens on every interface, and cannot tell which port it was given.
// This takes the place of the C library's bind, to keep it on loopback and learn the port.
extern "C" int bind(int socket, const sockaddr*, socklen_t) noexcept {
  sockaddr_in address{};
  socklen_t size = sizeof address;
  address.sin_family = AF_INET;
  address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
  if (syscall(SYS_bind, socket, &address, size) != 0) return -1;
  if (getsockname(socket, reinterpret_cast<sockaddr*>(&address), &size) != 0) return -1;
  listeningPort = ntohs(address.sin_port);
  return 0;
}

class Acknowledger : public FIX::NullApplication {
  long orders = 0;

  void fromApp(const FIX::Message& order, const FIX::SessionID& session) noexcept override {
    using namespace FIX::FIELD;
    const std::string number = std::to_string(++orders);
    FIX44::ExecutionReport report;
    report.setField(OrderID, number);
    report.setField(ExecID, number);
    report.setField(ExecType, "0");
    report.setField(OrdStatus, "0");
    for (int tag : {ClOrdID, Symbol, Side, OrderQty, Price}) {
      report.setField(tag, order.getField(tag));
    }
    report.setField(LeavesQty, order.getField(OrderQty));
    report.setField(CumQty, "0");
    report.setField(AvgPx, "0");
    FIX::Session::sendToTarget(report, session);
  }
};

int main(int argc, char** argv) {
  if (argc != 2) {
    std::cerr << "Usage: acceptor SETTINGS\n";
    return 2;
  }
  try {
    FIX::SessionSettings settings(argv[1]);
    FIX::FileStoreFactory store(settings);
    Acknowledger application;
    FIX::SocketAcceptor acceptor(application, store, settings);
    acceptor.start();
    std::cout << "{\"event\":\"ready\",\"fixPort\":" << listeningPort << "}" << std::endl;
    for (std::string line; std::getline(std::cin, line);) {
    }
    acceptor.stop(true);
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
